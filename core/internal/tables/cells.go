package tables

import (
	"math"
	"strconv"
	"strings"
	"unicode"
)

// split returns a line's cells that are not empty. Commas and semicolons come
// from spreadsheets, which quote a cell that holds one.
func split(line string, separator rune) (cells []string) {
	hasQuoting := separator == ',' || separator == ';'
	quoted := false
	endsCell := func(r rune) bool {
		if hasQuoting && r == '"' {
			quoted = !quoted
		}
		return !quoted && (r == separator || separator == ' ' && unicode.IsSpace(r))
	}
	for _, field := range strings.FieldsFunc(line, endsCell) {
		if cell := unquoted(field); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// unquoted trims a cell, and undoes a spreadsheet's quoting.
func unquoted(cell string) string {
	cell = strings.TrimSpace(cell)
	if len(cell) < 2 || cell[0] != '"' || cell[len(cell)-1] != '"' {
		return cell
	}
	inside := cell[1 : len(cell)-1]
	return strings.TrimSpace(strings.ReplaceAll(inside, `""`, `"`))
}

// probability reads 0.25, 0,25, 2.5e-1, 1/4 or 25%. Anything else is NaN.
func probability(cell string) float64 {
	number := func(text string) float64 {
		value, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
		if err != nil {
			return math.NaN()
		}
		return value
	}
	if percent, ok := strings.CutSuffix(cell, "%"); ok {
		return number(percent) / 100
	}
	if top, bottom, ok := strings.Cut(cell, "/"); ok {
		if strings.Contains(cell, ",") {
			return math.NaN() // 1/1,000 could be a thousandth or one
		}
		return number(top) / number(bottom)
	}
	return number(cell)
}
