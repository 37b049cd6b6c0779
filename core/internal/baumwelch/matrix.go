package baumwelch

import (
	"slices"
	"strconv"

	"github.com/tagtrellis/tagtrellis/core/internal/tables"
)

// Matrix is a table of probabilities or of counts, with the names of its rows and columns.
type Matrix struct {
	Rows    []string
	Columns []string
	Values  [][]float64
}

// zeros returns a matrix with these names and 0 in every cell.
func zeros(rows, columns []string) Matrix {
	values := make([][]float64, len(rows))
	for row := range values {
		values[row] = make([]float64, len(columns))
	}
	return Matrix{Rows: slices.Clone(rows), Columns: slices.Clone(columns), Values: values}
}

// numbersOf returns the named rows and columns of a table.
func numbersOf(table *tables.Table, rows, columns []string) Matrix {
	places := map[string]int{}
	for place, name := range table.Columns {
		places[name] = place
	}
	matrix := zeros(rows, columns)
	for row, rowName := range rows {
		written := tables.Values(table, rowName)
		for column, columnName := range columns {
			matrix.Values[row][column] = written[places[columnName]]
		}
	}
	return matrix
}

// written spells each number with the fewest digits that read back as exactly that number.
func (m Matrix) written() tables.Table {
	cells := make([][]string, len(m.Values))
	for row, values := range m.Values {
		for _, value := range values {
			cells[row] = append(cells[row], strconv.FormatFloat(value, 'g', -1, 64))
		}
	}
	return tables.Table{Rows: m.Rows, Columns: m.Columns, Cells: cells}
}
