package counts

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// Rows is a sparse table of integers. Row r holds the entries from Start[r] up
// to Start[r+1], sorted by column.
type Rows struct {
	Start, Column, Value []int32
}

// Len returns the number of rows.
func (r *Rows) Len() int { return len(r.Start) - 1 }

// Row returns the columns and values of a row. Row -1 is empty.
func (r *Rows) Row(row int) (columns, values []int32) {
	if row < 0 {
		return nil, nil
	}
	from := r.Start[row]
	to := r.Start[row+1]
	return r.Column[from:to], r.Value[from:to]
}

// Find returns the number of the entry at a row and column, or -1.
func (r *Rows) Find(row, column int) int {
	columns, _ := r.Row(row)
	if i, ok := slices.BinarySearch(columns, int32(column)); ok {
		return int(r.Start[row]) + i
	}
	return -1
}

// At returns the value at a row and column, or 0.
func (r *Rows) At(row, column int) int {
	if entry := r.Find(row, column); entry >= 0 {
		return int(r.Value[entry])
	}
	return 0
}

// Sum returns the total of a row.
func (r *Rows) Sum(row int) (total int) {
	_, values := r.Row(row)
	for _, value := range values {
		total += int(value)
	}
	return total
}

// Tally gathers a sparse table in any order. The zero value is empty.
type Tally struct {
	cells  intern.Numbers
	values []int32
}

// Add adds n at a row and column.
func (t *Tally) Add(row, column int, n int32) {
	cell := t.cells.Add(uint64(row)<<32 | uint64(column))
	if cell == len(t.values) {
		t.values = append(t.values, 0)
	}
	t.values[cell] += n
}

// Rows returns the tally as a sorted table of that many rows.
func (t *Tally) Rows(rows int) Rows {
	r := Rows{Start: make([]int32, rows+1), Column: make([]int32, len(t.values)), Value: make([]int32, len(t.values))}
	for _, cell := range t.cells.Keys {
		r.Start[cell>>32+1]++
	}
	for row := range rows {
		r.Start[row+1] += r.Start[row]
	}
	// Rows are short, so each entry is inserted in its place.
	filled := slices.Clone(r.Start)
	for number, cell := range t.cells.Keys {
		row := cell >> 32
		column := int32(uint32(cell))
		at := filled[row]
		for ; at > r.Start[row] && r.Column[at-1] > column; at-- {
			r.Column[at] = r.Column[at-1]
			r.Value[at] = r.Value[at-1]
		}
		r.Column[at] = column
		r.Value[at] = t.values[number]
		filled[row]++
	}
	return r
}
