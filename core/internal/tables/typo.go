package tables

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// cellError is the plain reader's refusal of one cell.
type cellError struct {
	table  *Table
	line   int
	row    string
	column int
	text   string
}

// notProbability is how both readers refuse a cell.
const notProbability = "%s row %q, column %q: %q is not a probability from 0 to 1, such as 0.25 or 1/4"

func (e *cellError) Error() string {
	return fmt.Sprintf(notProbability, e.table.name, e.row, e.table.Columns[e.column], e.text)
}

// explainTypo returns the lenient reader's error for tables that are plain but for
// one mistyped cell, and otherwise nil. So a slip in the editor needs no download.
func explainTypo(lines []string, plainErr error) error {
	var bad *cellError
	if !errors.As(plainErr, &bad) || !isTypo(bad.text) {
		return nil
	}
	text := lines[bad.line-1]
	cells := split(text, bad.table.separator)
	lenient := readRow(line{text: text})
	if !lenient.isData || !slices.Equal(lenient.cells, cells) {
		return nil
	}
	cells[bad.column+1] = "0"
	mended := slices.Clone(lines)
	mended[bad.line-1] = strings.Join(cells, string(bad.table.separator))
	if !isPlain(mended) {
		return nil
	}
	d := &document{lines: lines}
	return d.fault(bad.line, "%v", bad)
}

func isPlain(lines []string) bool {
	_, err := readPlain(lines)
	return err == nil
}

// isTypo reports whether a cell is no probability in any spelling. Other signs may be markup or a log's minus.
func isTypo(cell string) bool {
	const keys = "0123456789./%abcdefghijklmnopqrstuvwxyz"
	if strings.Trim(strings.ToLower(cell), keys) != "" {
		return false
	}
	return !isNumber(cell) || number(cell) > 1
}
