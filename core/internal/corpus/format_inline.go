package corpus

import (
	"strings"
	"unicode"
)

// inlineFormat is a sentence a line, each tag joined to its word: Owls/NNS hoot/VBP.
func inlineFormat(name string, separator byte) format {
	return format{
		name:       name,
		marks:      string(separator) + `\`,
		recognises: func(r *reader) bool { return r.header == nil && isInline(r.text, separator) },
		read: func(r *reader) error {
			r.readInline(separator)
			return nil
		},
	}
}

func isInline(text string, separator byte) bool {
	return mostLines(text, func(line string, _ []string) bool {
		_, inner, _ := unwrap(line)
		return separatorOf(inner, splitSpaces(nil, inner)) == separator
	})
}

// inlineLayout is how the first lines of a file are laid out.
type inlineLayout struct {
	separator byte
	tagFirst  bool // NNS/Owls
	oneALine  bool // each line has one token
	wrapped   bool // a closing mark ends each sentence, which may take several lines
	speakers  bool // lines start with a label such as "A.1:"
	ids       bool // lines start with a label such as "s12"
	tags      tagCensus
}

func (l *inlineLayout) cut(token string) (word, tag string) {
	if !l.tagFirst {
		return cutTag(token, l.separator)
	}
	tag, word, found := strings.Cut(token, string(l.separator))
	if !found {
		return token, ""
	}
	return unescape(word), tag
}

func (r *reader) surveyInline(separator byte) *inlineLayout {
	layout := &inlineLayout{separator: separator}
	var tokens []string
	var pairs [][]string
	var lines, widest, speakers, ids int
	for _, line := range sample(r.text) {
		opening, inner, closing := unwrap(line)
		layout.wrapped = layout.wrapped || closesSentence(opening) || closesSentence(closing)
		if inner == "" || isMarkupLine(line) {
			continue
		}
		tokens = splitInline(tokens, inner, separator)
		if len(tokens) == 0 {
			continue
		}
		lines++
		widest = max(widest, countTagged(tokens, separator))
		speakers += oneIf(isSpeaker(tokens[0], separator))
		ids += oneIf(isID(tokens, separator))
		for _, token := range tokens {
			word, tag := cutTag(token, separator)
			if tag == "" {
				continue
			}
			layout.tags.add(tag)
			if len(pairs) < sampleSize {
				pairs = append(pairs, []string{word, tag})
			}
		}
	}
	layout.tagFirst = r.options.Format == "" && tagsComeFirst(pairs)
	layout.oneALine = lines > 1 && widest == 1
	layout.speakers = speakers > 1 || 2*speakers > lines
	layout.ids = 2*ids > lines || ids > 1 && 2*ids == lines
	return layout
}

func isSpeaker(token string, separator byte) bool {
	_, tag := cutTag(token, separator)
	return len(token) > 1 && strings.HasSuffix(token, ":") && (tag == "" || isNumber(strings.TrimSuffix(tag, ":")))
}

// isID reports whether a line starts with a label that has a digit and no tag, such as s12 or sent_12,
// or with the mark of an item in a list.
func isID(tokens []string, separator byte) bool {
	_, tag := cutTag(tokens[0], separator)
	if tag == "" {
		return strings.ContainsFunc(tokens[0], unicode.IsDigit) || isListMark(tokens[0])
	}
	_, nextTag := cutTag(at(tokens, 1), separator)
	return isNumber(tag) && strings.ContainsFunc(nextTag, unicode.IsLetter)
}

// isListMark spots a bullet, or a letter such as "a)", "(b)" or "c.".
func isListMark(token string) bool {
	letter := strings.Trim(token, "().")
	isLettered := len(letter) == 1 && isLetter(letter[0]) && letter != token
	return isLettered || listed("• ◦ ▪ - – *", token)
}

func (r *reader) readInline(separator byte) {
	layout := r.surveyInline(separator)
	if layout.tagFirst {
		r.notef(tagsFirstNote)
	}
	if layout.oneALine {
		r.notef("each line has one token, so lines were joined into sentences")
	}
	var tokens []string
	for lineNumber, line := range numberedLines(r.text) {
		if !layout.wrapped && (!layout.oneALine || line == "") {
			r.endSentence()
		}
		if isMarkupLine(line) {
			r.takeMarkupLine(lineNumber, line)
			continue
		}
		opening, inner, closing := unwrap(line)
		if opening != "" {
			r.takeBoundary(lineNumber, opening)
		}
		tokens = splitInline(tokens, inner, separator)
		r.addInline(lineNumber, r.withoutLabel(lineNumber, tokens, layout), layout)
		if closing != "" {
			r.takeBoundary(lineNumber, closing)
		}
	}
	if layout.oneALine && len(r.open.Words) > longSentence {
		r.divideUnmarked()
	}
}

func (r *reader) withoutLabel(lineNumber int, tokens []string, layout *inlineLayout) []string {
	switch {
	case len(tokens) == 0:
		return tokens
	case layout.speakers && isSpeaker(tokens[0], layout.separator):
		r.takeMarkup(lineNumber, tokens[0], "speakers")
	case layout.ids && isID(tokens, layout.separator):
		r.takeMarkup(lineNumber, tokens[0], "ids")
	default:
		return tokens
	}
	return tokens[1:]
}

func (r *reader) addInline(lineNumber int, tokens []string, layout *inlineLayout) {
	if !r.acceptsInline(lineNumber, tokens, layout) {
		r.lostTokens += len(tokens) - 1
		return
	}
	for _, token := range tokens {
		word, tag := layout.cut(token)
		switch {
		case word == docStart:
			r.ledger.pay(lineNumber, token)
			r.startParagraph()
		case isInlineBoundary(token, layout.separator):
			r.takeBoundary(lineNumber, token)
		default:
			r.add(lineNumber, word, tag)
		}
	}
}

// acceptsInline checks a whole line first, so that no sentence is left with a hole.
func (r *reader) acceptsInline(lineNumber int, tokens []string, layout *inlineLayout) bool {
	for _, token := range tokens {
		word, tag := layout.cut(token)
		switch {
		case word == docStart, isInlineBoundary(token, layout.separator):
		case !r.accepts(lineNumber, word, tag):
			return false
		case r.options.Format == "" && !layout.tagFirst && layout.tags.isStray(tag):
			r.bad(lineNumber, strayTag, quote(token), quote(tag), r.Format)
			return false
		}
	}
	return true
}
