package tables

import (
	"slices"
	"strings"
)

// readBlock makes a grid of a block.
func (d *document) readBlock(source block) error {
	labelled := source.hasLabels()
	width := 0
	for _, r := range source.rows {
		width = max(width, len(nonEmpty(r.values(labelled))))
	}
	head, found := source.header(width)
	above := source.above
	table := &grid{line: source.rows[0].number}
	if found {
		above = above[:len(above)-1]
		table.line = head.number
		table.columns = head.columns
		width = len(head.columns)
	}
	table.role = d.readHeadings(above)
	if isHeading(head.corner) && (table.role == noRole || isCorner(head.corner)) {
		table.role = roleOf(head.corner)
	}
	if head.corner != "" && !isCorner(head.corner) {
		d.note("Took “%s” on line %d as the corner of its table, not as a column.", excerpt(head.corner, 40), head.number)
	}
	if len(source.rows)*width > maxCells {
		return d.fault(table.line, "this table has over %d cells", maxCells)
	}
	for _, r := range source.rows {
		name := ""
		if labelled {
			name = r.label()
			table.rows = append(table.rows, name)
		}
		texts := r.inColumns(labelled, head, width)
		if len(texts) != width || width == 0 {
			const problem = "%s has %d numbers for %d columns (write 0, not an empty cell)"
			return d.fault(r.number, problem, rowName(table.role, name), len(texts), width)
		}
		table.cells = append(table.cells, cellsOf(texts, r.number))
	}
	if len(table.rows) == 1 && table.role == noRole {
		table.role = boundaryRole(table.rows[0])
	}
	d.grids = append(d.grids, table)
	return nil
}

func cellsOf(texts []string, line int) []cell {
	cells := make([]cell, len(texts))
	for i, text := range texts {
		cells[i] = cell{text: text, line: line}
	}
	return cells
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
		if !nearOne(sumOf(nonEmpty(r.cells))) {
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
	if r.separator == '\t' && len(values) < width && nearOne(sumOf(filled)) {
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
		spans[i] = span{from: length, to: length + len([]rune(c))}
	}
	return spans
}
