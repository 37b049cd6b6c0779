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
	head := header{row: b.above[len(b.above)-1]}
	head.separator = b.rows[0].separator
	if !strings.ContainsRune(head.text, head.separator) || len(nonEmpty(cut(head.text, head.separator))) < min(width, 2) {
		head.separator = ' '
	}
	head.cells = cut(head.text, head.separator)
	if head.separator == ' ' {
		dropListCommas(head.cells)
	}
	names := nonEmpty(head.cells)
	if len(names) == 0 || len(names) < width && head.separator == ' ' && !isCorner(names[0]) {
		return header{}, false
	}
	cornerSize := b.cornerSize(head, names, width)
	head.corner = strings.Join(names[:cornerSize], " ")
	head.columns = names[cornerSize:]
	isProse := head.separator == ' ' && len(head.columns) > width && !isCorner(head.corner) && !isAligned(head.text)
	isOfSymbols := len(b.rows) == 1 && roleOf(b.rows[0].label()) == startRole && roleOf(head.corner) == emissionRole
	// "Transitions A B" names columns, but "Transition matrix A" does not.
	hasWord := slices.ContainsFunc(head.columns, func(name string) bool { return len(name) > 1 && !isStopName(name) })
	isAssignment := names[len(names)-1] == "="
	isTitle := isHeading(head.text) && (len(names) == 1 || isAssignment || hasWord && head.separator == ' ')
	if isTitle || isProse || isOfSymbols || len(head.columns) == 0 {
		return header{}, false
	}
	return head, true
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
func (b block) cornerSize(head header, names []string, width int) int {
	extra := len(names) - width
	switch {
	case extra <= 0 && roleOf(names[0]) != transitionRole && roleOf(names[0]) != emissionRole:
		return 0
	case extra <= 0 && len(names[0]) < len("emission"):
		return 0
	case extra <= 0:
		return 1
	case head.separator != ' ' && indent(head.cells) > indent(b.rows[0].cells):
		return 0
	case head.separator != ' ':
		return 1
	case isAligned(head.text) && strings.HasPrefix(head.text, "   ") && !isCorner(names[0]):
		return 0
	case extra == 1 || isCorner(strings.Join(names[:extra], " ")) && !isAligned(head.text):
		return extra
	case isAligned(head.text):
		corner, _, _ := strings.Cut(strings.TrimSpace(head.text), "  ")
		return min(len(splitAtSpaces(corner)), extra)
	case isCorner(names[0]):
		return 1
	}
	return 0
}

func isAligned(text string) bool { return strings.Contains(strings.TrimSpace(text), "  ") }
