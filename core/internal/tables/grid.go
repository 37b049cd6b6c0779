package tables

import (
	"slices"
	"strings"
)

// grid is a block of cells as found, before it is known which table it is.
type grid struct {
	role    role // what its heading calls it
	line    int
	rows    []string // nil if they have no names
	columns []string // likewise
	cells   [][]cell
	sparse  bool // it lists only what is not 0, as a dict may
}

// cell is a number as written. No text means 0.
type cell struct {
	text string
	line int
}

func (g *grid) width() int { return len(g.cells[0]) }

func (g *grid) isVector() bool { return len(g.cells) == 1 || g.width() == 1 }

func (g *grid) column(index int) []cell {
	cells := make([]cell, len(g.cells))
	for i, row := range g.cells {
		cells[i] = row[index]
	}
	return cells
}

func (g *grid) transpose() {
	cells := make([][]cell, g.width())
	for i := range cells {
		cells[i] = g.column(i)
	}
	g.cells = cells
	g.rows, g.columns = g.columns, g.rows
}

// takeRow removes a row, and returns it as a grid of its own.
func (g *grid) takeRow(index int) *grid {
	row := g.cells[index]
	g.cells = slices.Delete(g.cells, index, index+1)
	g.rows = slices.Delete(g.rows, index, index+1)
	return &grid{line: row[0].line, columns: slices.Clone(g.columns), cells: [][]cell{row}}
}

// takeColumn removes a column, and returns it as a grid of one row.
func (g *grid) takeColumn(index int) *grid {
	g.transpose()
	column := g.takeRow(index)
	g.transpose()
	return column
}

func total(cells []cell) float64 {
	result := 0.0
	for _, c := range cells {
		if !isBlank(c.text) {
			result += number(c.text)
		}
	}
	return result
}

func (g *grid) rowsSumToOne() bool {
	return !slices.ContainsFunc(g.cells, func(row []cell) bool { return !nearOne(total(row)) })
}

// index finds a name as it is spelt, or else in another letter case.
type index struct {
	exact, folded map[string]int
}

func indexOf(names []string) index {
	x := index{exact: map[string]int{}, folded: map[string]int{}}
	for i, name := range names {
		x.exact[name] = i
		x.folded[strings.ToLower(name)] = i
	}
	return x
}

// find returns the name's position, or -1.
func (x index) find(name string) int {
	if i, ok := x.exact[name]; ok {
		return i
	}
	if i, ok := x.folded[strings.ToLower(name)]; ok {
		return i
	}
	return -1
}

func (x index) has(name string) bool { return x.find(name) >= 0 }

// count returns how many of the names it has.
func (x index) count(names []string) int {
	found := 0
	for _, name := range names {
		if x.has(name) {
			found++
		}
	}
	return found
}
