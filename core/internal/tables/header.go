package tables

import (
	"slices"
	"strings"
)

// header is the line that names a block's columns.
type header struct {
	row
	corner  string
	columns []string
}

// header reads the line above the rows as their header, if it can be one. The fullest row has width numbers.
func (b block) header(width int) (header, bool) {
	if len(b.above) == 0 {
		return header{}, false
	}
	h := header{row: b.above[len(b.above)-1]}
	h.separator = b.rows[0].separator
	if !strings.ContainsRune(h.text, h.separator) || len(nonEmpty(cut(h.text, h.separator))) < min(width, 2) {
		h.separator = ' '
	}
	h.cells = cut(h.text, h.separator)
	if h.separator == ' ' {
		dropListCommas(h.cells)
	}
	names := nonEmpty(h.cells)
	if len(names) == 0 || len(names) < width && h.separator == ' ' && !isCorner(names[0]) {
		return header{}, false
	}
	cornerSize := b.cornerSize(h, names, width)
	h.corner = strings.Join(names[:cornerSize], " ")
	h.columns = names[cornerSize:]
	isProse := h.separator == ' ' && len(h.columns) > width && !isCorner(h.corner) && !isAligned(h.text)
	isOfSymbols := len(b.rows) == 1 && roleOf(b.rows[0].label()) == startRole && roleOf(h.corner) == emissionRole
	// "Transitions A B" names columns, but "Transition matrix A" does not.
	hasWord := slices.ContainsFunc(h.columns, func(name string) bool { return len(name) > 1 && !isStopName(name) })
	isTitle := isHeading(h.text) && (len(names) == 1 || hasWord && h.separator == ' ')
	if isTitle || isProse || isOfSymbols || len(h.columns) == 0 {
		return header{}, false
	}
	return h, true
}

// dropListCommas tidies a header written "Hot, Warm, Cold".
func dropListCommas(cells []string) {
	for i, text := range cells[:max(0, len(cells)-1)] {
		if len(text) > 1 {
			cells[i] = strings.TrimSuffix(text, ",")
		}
	}
}

// cornerSize returns how many of a header's first cells stand over the names of the rows.
func (b block) cornerSize(h header, names []string, width int) int {
	extra := len(names) - width
	switch {
	case extra <= 0 && roleOf(names[0]) != transitionRole && roleOf(names[0]) != emissionRole:
		return 0
	case extra <= 0 && len(names[0]) < len("emission"):
		return 0
	case extra <= 0:
		return 1
	case h.separator != ' ' && indent(h.cells) > indent(b.rows[0].cells):
		return 0
	case h.separator != ' ':
		return 1
	case isAligned(h.text) && strings.HasPrefix(h.text, "   ") && !isCorner(names[0]):
		return 0
	case extra == 1 || isCorner(strings.Join(names[:extra], " ")) && !isAligned(h.text):
		return extra
	case isAligned(h.text):
		corner, _, _ := strings.Cut(strings.TrimSpace(h.text), "  ")
		return min(len(splitAtSpaces(corner)), extra)
	case isCorner(names[0]):
		return 1
	}
	return 0
}

func isAligned(text string) bool { return strings.Contains(strings.TrimSpace(text), "  ") }
