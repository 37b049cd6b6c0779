package corpus

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Column names as plainName spells them, the most telling first.
const (
	wordNames     = "word words form wordform token tokens text"
	tagNames      = "pos postag postags partofspeech tag tags label labels"
	xposNames     = "xpos xpostag"
	uposNames     = "upos upostag"
	sentenceNames = "sentenceid sentid sentenceno sentno sentencenumber sentencenum sentnum sentenceidx sentidx sentenceindex sid sentence sent"
	documentNames = "docid documentid doc document file filename"
	idNames       = "tokenid wordid tokenno wordno id index idx no"
)

// maxTitleLines is how many lines that are not blank may stand above a header.
const maxTitleLines = 10

// header says where a table keeps each thing; a missing column is -1.
type header struct {
	word, tag, sentence, document, id int

	names       []string
	cellCount   int // with any empty cells at the end
	line        int
	separator   byte
	body        string // the text below
	hasBothTags bool   // xpos and upos
	isCoNLLU    bool
	notes       []string
}

// isHalf reports whether the table has only words or only tags.
func (h *header) isHalf() bool { return h.word < 0 || h.tag < 0 }

// plainName drops case, spaces and punctuation, so "Sentence #" is "sentenceno".
func plainName(cell string) string {
	if len(cell) > 40 {
		return "?"
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, strings.ReplaceAll(strings.TrimPrefix(cell, "#"), "#", "no"))
}

func isColumnName(cell string) bool {
	return listed(wordNames+" "+tagNames+" "+xposNames+" "+uposNames, plainName(cell))
}

// parseHeader finds the columns among a row's cells.
func parseHeader(cells []string, column string) *header {
	cellCount := len(cells)
	cells = withoutEmptyEnd(cells)
	plain := make([]string, len(cells))
	for i, cell := range cells {
		plain[i] = plainName(cell)
	}
	find := func(names string) int {
		for name := range strings.SplitSeq(names, " ") {
			if i := slices.Index(plain, name); i >= 0 {
				return i
			}
		}
		return -1
	}
	h := &header{
		word: find(wordNames), sentence: find(sentenceNames), document: find(documentNames), id: find(idNames),
		names: slices.Clone(cells), cellCount: cellCount, hasBothTags: find(xposNames) >= 0 && find(uposNames) >= 0,
	}
	if column == "upos" {
		h.tag = find(uposNames + " " + tagNames + " " + xposNames)
	} else {
		h.tag = find(xposNames + " " + tagNames + " " + uposNames)
	}
	if h.id < 0 && len(cells) > 0 && (cells[0] == "" || cells[0] == "#" || plain[0] == "unnamed0") {
		h.id = 0 // pandas' index
	}
	return h
}

// findHeader returns nil if the file has none.
func (r *reader) findHeader() *header {
	separators, titles, above := "\t,; ", 0, ""
	rest := r.text
	for n := 1; rest != "" && titles <= maxTitleLines; n++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		bare := strings.Trim(line, " \t\"")
		if strings.Trim(bare, ",; \t") == "" {
			above = ""
			continue
		}
		if len(bare) >= 5 && strings.EqualFold(bare[:4], "sep=") && strings.Trim(bare[5:], ",;") == "" {
			separators = bare[4:5] + separators // Excel's way to declare one
			continue
		}
		for _, separator := range []byte(separators) {
			if h := r.headerIn(line, above, separator, titles == 0); h != nil {
				h.line, h.separator, h.body = n, separator, rest
				if titles > 0 {
					h.notes = append(h.notes, fmt.Sprintf("skipped what stands above the header on line %d as a title", n))
				}
				return h
			}
		}
		titles, above = titles+1, line
	}
	return nil
}

// headerIn tells a header from a token such as "word NOUN", or from prose about words and tags.
func (r *reader) headerIn(line, above string, separator byte, isFirst bool) *header {
	const longestHeader = 1 << 16
	if len(line) > longestHeader {
		return nil
	}
	split := func(line string) []string { return (&cellScanner{rest: line, separator: separator}).next(nil) }
	h := parseHeader(split(line), r.options.Column)
	switch {
	case h.word < 0 && h.tag < 0:
		return nil
	case h.word < 0 || h.tag < 0: // one of a pair
		if separator == ' ' || h.id < 0 && h.sentence < 0 && (len(h.names) > 1 || !isFirst || !isOneColumn(r.text)) {
			return nil
		}
		if separator == '\t' && !isFirst && len(split(above)) == len(h.names) {
			return nil
		}
	case separator == ' ' && !h.isBare(line, isFirst):
		return nil
	case separator == ' ' || separator == '\t':
		if cells := split(above); len(cells) == len(h.names) && shapeOf(cells[h.tag]) != wordShape {
			return nil
		}
	}
	h.isCoNLLU = isCoNLLUHeader(h.names) && len(h.names) == conlluWidth && separator == '\t' && isFirst
	return h
}

// isBare reports whether a line split at spaces is column names, not a title about words and tags.
func (h *header) isBare(line string, isFirst bool) bool {
	known := 0
	for _, column := range [...]int{h.word, h.tag, h.sentence, h.document, h.id} {
		known += oneIf(column >= 0)
	}
	for _, name := range h.names {
		known += oneIf(listed("lemma chunk ner", plainName(name)))
	}
	return known+oneIf(h.hasBothTags)+oneIf(isFirst && h.word == 0 && h.tag == 1) >= len(h.names) && !strings.ContainsAny(line, ",;:")
}

func isOneColumn(text string) bool {
	wide, lines := 0, 0
	for _, line := range sample(text) {
		if lines++; strings.ContainsAny(strings.TrimSpace(line), "\t ,;/_") {
			wide++
		}
	}
	return 2*wide < lines
}

// checkNames refuses two columns of one name, and notes a choice among several tag columns.
func (r *reader) checkNames(h *header) error {
	for i, name := range h.names {
		plain := plainName(name)
		for _, used := range [...]int{h.word, h.tag} {
			if used >= 0 && used != i && plain == plainName(h.names[used]) {
				return r.errorf(h.line, "two columns are named %s; rename the one not to be read", quote(name))
			}
		}
		if i != h.tag && !h.hasBothTags && listed(tagNames+" "+xposNames+" "+uposNames, plain) {
			h.notes = append(h.notes, fmt.Sprintf("read tags from the column %s, not %s", quote(h.names[h.tag]), quote(name)))
		}
	}
	return nil
}
