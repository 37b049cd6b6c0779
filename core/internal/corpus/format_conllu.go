package corpus

import (
	"slices"
	"strings"
)

// Positions in a CoNLL-U line.
const (
	fieldID   = 0
	fieldForm = 1
	fieldUPOS = 3
	fieldXPOS = 4
	fieldHead = 6

	conlluWidth = 10
	conlluStart = "ID FORM LEMMA UPOS XPOS"
)

// conlluFormat is Universal Dependencies' ten fields a word.
func conlluFormat() format {
	return format{name: formatCoNLLU, recognises: isCoNLLU, read: (*reader).readCoNLLU}
}

func isCoNLLU(r *reader) bool {
	if r.header != nil {
		return r.header.isCoNLLU
	}
	for _, line := range sample(r.text) {
		if strings.HasPrefix(line, "# global.columns") {
			return true
		}
	}
	return mostLines(r.text, looksLikeCoNLLU)
}

// looksLikeCoNLLU takes a line and its space-separated fields. It allows for lost
// tabs, so that the reader can name that fault.
func looksLikeCoNLLU(line string, fields []string) bool {
	if line[0] == '#' {
		key, _, found := strings.Cut(line[1:], "=")
		return found && listed("sent_id text", strings.TrimSpace(key))
	}
	if len(fields) < conlluWidth || !isNumber(fields[fieldID]) && !isRangeOrEmptyNode(fields[fieldID]) {
		return false
	}
	head := fields[len(fields)-conlluWidth+fieldHead]
	return head == noTag || isNumber(head) || strings.Count(strings.TrimSpace(line), "\t") == conlluWidth-1
}

func isRangeOrEmptyNode(id string) bool {
	i := strings.IndexAny(id, "-.")
	return i > 0 && isNumber(id[:i]) && isNumber(id[i+1:]) && id[i+1:] != "0"
}

func (r *reader) readCoNLLU() error {
	var fields []string
	var lastID int
	var pending wordRange
	var gap bool // a blank line since the last word
	for lineNumber, line := range numberedLines(r.text) {
		line = strings.TrimSpace(line)
		if line == "" {
			gap = true
			continue
		}
		if line[0] == '#' {
			r.ledger.pay(lineNumber, line)
			if err := r.readComment(lineNumber, line[1:], gap); err != nil {
				return err
			}
			continue
		}
		fields = splitTabs(fields, line)
		if len(fields) < conlluWidth {
			fields = splitLostTabs(fields, line)
		}
		id, isWord := wholeNumber(fields[fieldID])
		switch {
		case isWord:
			// The numbering shows a missing blank line, and a stray one.
			startsAgain := id <= lastID && id <= 1
			if startsAgain || gap && r.gapEndsSentence(id, lastID) {
				r.endSentence()
			}
			lastID, gap = id, false
			r.addCoNLLUWord(lineNumber, line, fields)
			if id == pending.last {
				r.addMultiword(pending, lineNumber)
				pending = wordRange{}
			}
		case isRangeOrEmptyNode(fields[fieldID]):
			r.ledger.pay(lineNumber, fields...)
			if strings.Contains(fields[fieldID], "-") {
				pending = parseRange(lineNumber, fields)
			}
		case isCoNLLUHeader(fields):
			r.ledger.pay(lineNumber, fields...)
		case fields[fieldID] == docStart:
			r.ledger.pay(lineNumber, fields...)
			r.startParagraph()
		default:
			r.bad(lineNumber, "a CoNLL-U line starts with a word number or #, not %s", quote(fields[fieldID]))
		}
	}
	return nil
}

// gapEndsSentence tells a blank line between sentences from a stray one, after which the numbers go on.
func (r *reader) gapEndsSentence(id, lastID int) bool {
	words := r.open.Words
	return len(words) > 0 && (id != lastID+1 || isStop(words[len(words)-1]))
}

// wordRange is a range line, such as "3-4 au", that waits for its last word.
type wordRange struct {
	form  string
	line  int
	first int
	last  int
}

func parseRange(line int, fields []string) wordRange {
	from, to, _ := strings.Cut(fields[fieldID], "-")
	first, _ := wholeNumber(from)
	last, _ := wholeNumber(to)
	return wordRange{form: at(fields, fieldForm), line: line, first: first, last: last}
}

// addMultiword keeps a range that ends on this line, unless one of its words was lost.
func (r *reader) addMultiword(span wordRange, line int) {
	lines := r.open.Lines
	last := len(lines) - 1
	first := last - (span.last - span.first)
	if span.form == "" || first < 0 || first >= last {
		return
	}
	if int(lines[first]) > span.line && int(lines[last]) == line {
		r.open.Multiwords = append(r.open.Multiwords, Multiword{Form: span.form, First: first, Last: last})
	}
}

// splitLostTabs splits at spaces too, unless most tabs are there: a word with a
// space would then make up for a missing field.
func splitLostTabs(fields []string, line string) []string {
	if len(fields) > conlluWidth/2 && strings.Contains(line, " ") {
		return fields
	}
	return splitSpaces(fields, line)
}

func (r *reader) addCoNLLUWord(lineNumber int, line string, fields []string) {
	chosen, other := fieldXPOS, fieldUPOS
	if r.options.Column == "upos" {
		chosen, other = other, chosen
	}
	tabs := strings.Count(line, "\t")
	switch {
	case len(fields) == conlluWidth, len(fields) > conlluWidth && r.hasExtraFields:
		r.add(lineNumber, fields[fieldForm], fields[chosen])
		r.payForOtherFields(lineNumber, fields, fieldForm, chosen)
		if fields[other] != noTag {
			r.otherColumn = theOther(r.options.Column)
		}
	case tabs == 0:
		r.bad(lineNumber, "the line has spaces for tabs, and %d fields where CoNLL-U has ten", len(fields))
	default:
		r.bad(lineNumber, "the line has %d fields where CoNLL-U has ten", tabs+1)
	}
}

func isCoNLLUHeader(names []string) bool {
	return len(names) >= conlluWidth && strings.EqualFold(strings.Join(names[:fieldXPOS+1], " "), conlluStart)
}

func (r *reader) readComment(lineNumber int, comment string, afterGap bool) error {
	key, value, _ := strings.Cut(comment, "=")
	key = strings.TrimSpace(key)
	value = strings.TrimSpace(value)
	if afterGap || key == "sent_id" || key == "text" {
		r.endSentence()
	}
	kind, _, _ := strings.Cut(key, " ")
	switch {
	case key == "text":
		r.open.Text = value
	case kind == "newpar", kind == "newdoc":
		r.startParagraph()
	case key == "global.columns":
		names := splitSpaces(nil, value)
		if !isCoNLLUHeader(names) {
			return r.errorf(lineNumber, "these are not CoNLL-U's ten columns; convert the file to plain CoNLL-U")
		}
		r.hasExtraFields = len(names) > conlluWidth
	}
	return nil
}

// fallBackOnUPOS reads every file's universal tags if one file has no others, so that no corpus mixes the two.
func fallBackOnUPOS(readers []*reader) {
	lacking := slices.IndexFunc(readers, (*reader).hasOnlyUPOS)
	if lacking < 0 {
		return
	}
	for _, r := range readers {
		if r.Format == formatCoNLLU {
			r.options.Column = "upos"
			r.notef("the xpos column of %s is mostly or wholly empty, so the tags are from upos", readers[lacking].File)
		}
	}
}

func (r *reader) hasOnlyUPOS() bool {
	if r.err != nil || r.Format != formatCoNLLU {
		return false
	}
	var upos, xpos int
	var fields []string
	for _, line := range sample(r.text) {
		fields = splitTabs(fields, line)
		if len(fields) < conlluWidth {
			fields = splitSpaces(fields, line)
		}
		if len(fields) >= conlluWidth && isNumber(fields[fieldID]) {
			upos += oneIf(fields[fieldUPOS] != noTag)
			xpos += oneIf(fields[fieldXPOS] != noTag)
		}
	}
	return upos > 2*xpos && !r.options.Untagged
}
