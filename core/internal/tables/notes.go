package tables

import (
	"fmt"
	"slices"
	"strings"
)

// roundingSlack is how far from 1 the sum of a row of rounded numbers may be.
const roundingSlack = 0.0201

// Notes returns what was guessed in reading the tables, then any warnings.
func Notes(t *Tables) []string {
	return slices.Concat(t.guesses, t.Transitions.warnings(), t.Emissions.warnings())
}

// warnings names the rows that sum to over 1. The usual cause is a table written the other way round.
func (t *Table) warnings() []string {
	var over []string
	for i, row := range t.values {
		if sum(row) > 1+t.slack {
			over = append(over, fmt.Sprintf("row %s sums to %.7g", t.Rows[i], sum(row)))
		}
	}
	if len(over) == 0 {
		return nil
	}
	warning := fmt.Sprintf("Warning: in the %s, %s, which is over 1. The numbers are used as written.", t.name, list(over))
	if t.columnsSumToOne() {
		warning += " The columns sum to 1, so the table may be transposed: each row should hold the probabilities given one state."
	}
	return []string{warning}
}

func (t *Table) columnsSumToOne() bool {
	for column, name := range t.Columns {
		total := 0.0
		for i, row := range t.values {
			if t.Rows[i] != Start {
				total += row[column]
			}
		}
		if name != Stop && !nearOne(total) {
			return false
		}
	}
	return true
}

func nearOne(total float64) bool {
	return total > 1-roundingSlack && total < 1+roundingSlack
}

func sum(values []float64) float64 {
	total := 0.0
	for _, value := range values {
		total += value
	}
	return total
}

// list joins items for a message, and counts those that would make it too long.
func list(items []string) string {
	const most = 12
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
	}
	return strings.Join(items, ", ")
}
