package tables

import (
	"math"
	"slices"
	"strconv"
)

func (g *grid) holdsLogs() bool {
	negative := false
	for _, c := range slices.Concat(g.cells...) {
		if number(c.text) > 0 {
			return false
		}
		negative = negative || number(c.text) < 0
	}
	return negative
}

// undoLogs turns grids of logs into probabilities, in the base at which most rows sum to 1.
func (d *document) undoLogs() error {
	logs := slices.DeleteFunc(slices.Clone(d.grids), func(g *grid) bool { return !g.holdsLogs() })
	if len(logs) == 0 {
		return nil
	}
	bases := []float64{2, math.E, 10}
	fits := make([]int, len(bases))
	for i, base := range bases {
		for _, g := range logs {
			fits[i] += g.countWhole(base)
			g.transpose()
			fits[i] += g.countWhole(base)
			g.transpose()
		}
	}
	best := slices.Index(fits, slices.Max(fits))
	if slices.Contains(fits[best+1:], fits[best]) {
		return d.fault(logs[0].line, "these numbers are negative, like logs, but no one base of 2, e and 10 makes their rows sum to 1")
	}
	var lines []string
	for _, g := range logs {
		lines = append(lines, strconv.Itoa(g.line))
		for _, row := range g.cells {
			for i, c := range row {
				if isNumber(c.text) {
					row[i].text = strconv.FormatFloat(power(bases[best], number(c.text)), 'g', 6, 64)
				}
			}
		}
	}
	d.hasLogs = true
	baseNames := []string{"2", "e", "10"}
	d.note("Read the negative numbers (tables at line %s) as logs in base %s, at which rows sum to 1.", list(lines), baseNames[best])
	return nil
}

// countWhole counts the rows that sum to 1 when they are read as logs.
func (g *grid) countWhole(base float64) int {
	count := 0
	for _, row := range g.cells {
		rowSum := 0.0
		for _, c := range row {
			if isNumber(c.text) {
				rowSum += power(base, number(c.text))
			}
		}
		if nearOne(rowSum) {
			count++
		}
	}
	return count
}

func power(base, exponent float64) float64 { return math.Exp(exponent * math.Log(base)) }
