package corpus

import (
	"slices"
	"strings"
)

// longSentence is more words than a file without blank lines can mean as one sentence.
const longSentence = 200

// columnsFormat is a word and its tag on each line.
func columnsFormat() format {
	return format{
		name:       formatColumns,
		recognises: func(*reader) bool { return true },
		useHeader:  (*reader).useColumnsHeader,
		read:       (*reader).readColumns,
	}
}

func (r *reader) useColumnsHeader() error {
	if r.header == nil {
		return nil
	}
	return r.useTableHeader()
}

// columnLayout is how the first lines of a headerless file are laid out.
type columnLayout struct {
	tabbed   bool
	width    int  // the usual number of fields
	numbered bool // the first field counts the words
	first    int  // the number of a sentence's first word
	tags     tagCensus
}

func (r *reader) readColumns() error {
	if r.header != nil {
		return r.readTable()
	}
	layout := r.surveyColumns()
	if layout.numbered {
		r.notef("the first column counts the words, so words were read from the second and tags from the third")
	}
	var fields []string
	for n, line := range numberedLines(r.text) {
		fields = layout.split(fields, line)
		switch {
		case len(fields) == 0:
			r.endSentence()
		case fields[0] == docStart, layout.numbered && at(fields, 1) == docStart:
			r.startParagraph()
		case layout.numbered && isRangeOrEmptyNode(fields[0]):
		case layout.numbered && !isNumber(fields[0]):
			r.bad(n, "the line starts with %s, where the others have a number", quote(fields[0]))
		default:
			if layout.numbered && len(r.open.Words) > 0 && layout.restartsAt(fields[0]) {
				r.endSentence()
			}
			r.addColumns(n, line, fields, &layout)
		}
	}
	if len(r.open.Words) > longSentence {
		r.divideUnmarked()
	}
	return nil
}

func (r *reader) addColumns(n int, line string, fields []string, layout *columnLayout) {
	word, tag := layout.token(fields)
	// Without one tab between fields, only a familiar tag shows that the line was split rightly.
	unsure := !layout.tabbed || !strings.Contains(line, "\t") || strings.Contains(line, "\t\t")
	switch {
	case tag == "" && len(word) > 2 && strings.ContainsAny(word[1:len(word)-1], ",;"):
		r.bad(n, "%s has no tag (a CSV file needs a header such as word,tag)", quote(word))
	case tag == "":
		r.bad(n, "%s has no tag", quote(word))
	case strings.Contains(tag, " "):
		r.bad(n, "the tag %s has a space in it", quote(tag))
	case len(fields) > layout.width && strings.HasPrefix(word, `"`) && strings.HasSuffix(tag, `"`):
		r.bad(n, "the quoted word %s has a tab or space in it", quote(word+" "+tag))
	case unsure && len(fields) != layout.width && layout.tags.counts[tag] == 0:
		r.bad(n, "%s has %d fields where most lines have %d, so its tag is unclear", quote(line), len(fields), layout.width)
	case r.options.Format == "" && layout.tags.isStray(tag) && (unsure || r.Tokens == 0 || isColumnName(tag)):
		r.bad(n, "%s seems to be a title or plain text, as %s is unlike the other tags", quote(line), quote(tag))
	default:
		r.add(n, word, tag)
	}
}

func (r *reader) surveyColumns() columnLayout {
	var rows [][]string
	var layout columnLayout
	tabbed, lines := 0, 0
	for _, line := range sample(r.text) {
		if lines++; strings.Contains(strings.TrimSpace(line), "\t") {
			tabbed++
		}
	}
	layout.tabbed = 2*tabbed >= lines
	r.tabbed = layout.tabbed

	widths := map[int]int{}
	for _, line := range sample(r.text) {
		if row := layout.split(nil, line); len(row) > 1 && !slices.Contains(row[:2], docStart) {
			rows = append(rows, row)
			widths[len(row)]++
			if count, best := widths[len(row)], widths[layout.width]; count > best || count == best && len(row) < layout.width {
				layout.width = len(row)
			}
		}
	}
	if layout.width > 2 {
		layout.numbered, layout.first = countsUp(rows)
	}
	for _, row := range rows {
		if _, tag := layout.token(row); len(row) == layout.width {
			layout.tags.add(tag)
		}
		if !layout.tabbed && !layout.numbered {
			r.afterTag.add(row[2:min(len(row), 20)]...)
		}
	}
	return layout
}

// countsUp reports whether the first fields are word numbers, and the lowest of them.
func countsUp(rows [][]string) (counts bool, lowest int) {
	steps, numbers, last := 0, 0, -1
	for _, row := range rows {
		n, ok := wholeNumber(row[0])
		if !ok {
			continue
		}
		if numbers++; numbers == 1 || n < lowest {
			lowest = n
		}
		if numbers > 1 && n == last+1 {
			steps++
		}
		last = n
	}
	return 2*numbers > len(rows) && 3*steps >= numbers, lowest
}

func (l *columnLayout) restartsAt(number string) bool {
	n, _ := wholeNumber(number)
	return n == l.first
}

// split drops empty fields, which come from indenting and aligning.
func (l *columnLayout) split(fields []string, line string) []string {
	if !l.tabbed || !strings.Contains(strings.TrimSpace(line), "\t") {
		return splitSpaces(fields, line)
	}
	fields = slices.DeleteFunc(splitTabs(fields, line), func(field string) bool { return field == "" })
	if strings.Contains(line, `"`) {
		unquoteTabbed(fields)
	}
	return withoutEmptyEnd(fields)
}

func (l *columnLayout) token(fields []string) (word, tag string) {
	if l.numbered {
		return at(fields, 1), at(fields, 2)
	}
	return fields[0], at(fields, 1)
}
