package tables

import (
	"slices"
	"strings"
)

// readBlock makes a grid of a block.
func (d *document) readBlock(b block) error {
	labelled := b.hasLabels()
	width := 0
	for _, r := range b.rows {
		width = max(width, len(nonEmpty(r.values(labelled))))
	}
	h, found := b.header(width)
	above := b.above
	g := &grid{line: b.rows[0].number}
	if found {
		above = above[:len(above)-1]
		g.line, g.columns, width = h.number, h.columns, len(h.columns)
	}
	g.role = d.readHeadings(above)
	if isHeading(h.corner) && (g.role == noRole || isCorner(h.corner)) {
		g.role = roleOf(h.corner)
	}
	if h.corner != "" && !isCorner(h.corner) {
		d.note("Took “%s” on line %d as the corner of its table, not as a column.", excerpt(h.corner, 40), h.number)
	}
	if len(b.rows)*width > maxCells {
		return d.fault(g.line, "this table has over %d cells", maxCells)
	}
	for _, r := range b.rows {
		name := ""
		if labelled {
			name = r.label()
			g.rows = append(g.rows, name)
		}
		texts := r.inColumns(labelled, h, width)
		if len(texts) != width || width == 0 {
			return d.fault(r.number, "%s has %d numbers for %d columns (write 0, not an empty cell)", rowName(g.role, name), len(texts), width)
		}
		cells := make([]cell, width)
		for i, text := range texts {
			cells[i] = cell{text, r.number}
		}
		g.cells = append(g.cells, cells)
	}
	if len(g.rows) == 1 && g.role == noRole && (isStartName(g.rows[0]) || isStopName(g.rows[0])) {
		g.role = stopRole
		if isStartName(g.rows[0]) {
			g.role = startRole
		}
	}
	d.grids = append(d.grids, g)
	return nil
}

func rowName(table role, name string) string {
	return strings.TrimSpace(string(table) + ` row "` + excerpt(name, 40) + `"`)
}

// hasLabels reports whether the rows begin with their names, which may be whole numbers.
func (b block) hasLabels() bool {
	var firsts []string
	for _, r := range b.rows {
		first := r.cells[indent(r.cells)]
		if !isNumber(first) && first != "-" {
			return true
		}
		firsts = append(firsts, first)
	}
	if len(firsts) < 2 || !areIntegers(firsts) || len(indexOf(firsts).exact) < len(firsts) {
		return false
	}
	// Only a column of 0 and 1 could be either. As probabilities, its rows would sum to 1.
	for _, r := range b.rows {
		rowSum := 0.0
		for _, text := range nonEmpty(r.cells) {
			rowSum += number(text)
		}
		if !nearOne(rowSum) {
			return true
		}
	}
	return false
}

// label drops the colon of "Hot: 0.8", but not a colon that is the name.
func (r row) label() string {
	name := r.cells[indent(r.cells)]
	trimmed := strings.TrimRight(name, ":= ")
	if trimmed == "" {
		return name
	}
	return trimmed
}

func (r row) values(labelled bool) []string {
	if labelled {
		return r.cells[indent(r.cells)+1:]
	}
	return r.cells
}

// inColumns returns a row's cells, with empty ones only where it is clear which columns they are in.
func (r row) inColumns(labelled bool, h header, width int) []string {
	values := r.values(labelled)
	filled := nonEmpty(values)
	switch {
	case len(filled) >= width:
		return filled
	case r.separator == ' ':
		return r.underHeader(filled, h)
	case len(values) >= width && len(nonEmpty(values[width:])) == 0:
		return values[:width]
	}
	// Editors trim the tabs that end a line. Nothing is missing if the rest sums to 1.
	rowSum := 0.0
	for _, text := range filled {
		rowSum += number(text)
	}
	if r.separator == '\t' && len(values) < width && nearOne(rowSum) {
		return slices.Concat(values, make([]string, width-len(values)))
	}
	return filled
}

// underHeader places the numbers of a row that is aligned with spaces, if each is under just one name.
func (r row) underHeader(filled []string, h header) []string {
	if !isAligned(r.text) || !isAligned(h.text) || strings.Contains(r.text+h.text, "\t") {
		return filled
	}
	names := spansOf(h.text, h.columns)
	numbers := spansOf(r.text, filled)
	if names == nil || numbers == nil {
		return filled
	}
	placed := make([]string, len(names))
	for i, at := range numbers {
		overlaps := func(name span) bool { return name.from < at.to && at.from < name.to }
		column := slices.IndexFunc(names, overlaps)
		if column < 0 || placed[column] != "" || slices.ContainsFunc(names[column+1:], overlaps) {
			return filled
		}
		placed[column] = filled[i]
	}
	return placed
}

// span is where a cell stands in its line, in letters.
type span struct{ from, to int }

// spansOf finds the cells that end a line, or gives nil.
func spansOf(text string, cells []string) []span {
	spans := make([]span, len(cells))
	length := len([]rune(text))
	for i, c := range slices.Backward(cells) {
		at := strings.LastIndex(text, c)
		if at < 0 {
			return nil
		}
		length -= len([]rune(text[at:]))
		text = text[:at]
		spans[i] = span{length, length + len([]rune(c))}
	}
	return spans
}
