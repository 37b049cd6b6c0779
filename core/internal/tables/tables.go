// Package tables reads a bigram model that is given as probabilities:
//
//	transitions  HOT  COLD
//	START        0.8  0.2
//	HOT          0.6  0.4
//	COLD         0.5  0.5
//
//	emissions    1    2    3
//	HOT          0.2  0.4  0.4
//	COLD         1/2  2/5  1/10
//
// A STOP column is optional. Rows are used as written, never renormalised.
//
// That is the plain format, which is tried first so that its meaning never
// changes. Any other text is cut into grids: as code (code.go), as statements
// (statements.go) or as a page of tables (layout.go). Then roles.go works out
// which grid is which, and assemble.go makes the model.
package tables

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Version is the newest format that Parse reads. A file with no version line is version 1.
const Version = 1

// Start and Stop are the reserved row and column of the transitions.
const (
	Start = "START"
	Stop  = "STOP"
)

// ErrNoTables means that the text is some other kind of file.
var ErrNoTables = errors.New(`it has no line that begins with "transitions" or "emissions", and no other table of probabilities`)

// Table is one table, with its cells as they were written.
type Table struct {
	Rows    []string   `json:"rows"`
	Columns []string   `json:"columns"`
	Cells   [][]string `json:"cells"`
	// Notes name the rows that do not sum to 1.
	Notes []string `json:"notes,omitempty"`

	name      string
	line      int
	separator rune
	values    [][]float64
	slack     float64 // how far a row's sum may be from 1 without remark
}

// Tables is a whole model.
type Tables struct {
	Transitions Table `json:"transitions"`
	Emissions   Table `json:"emissions"`

	guesses []string
}

// Values returns the numbers of a row.
func Values(t *Table, row string) []float64 { return t.values[slices.Index(t.Rows, row)] }

// States returns the states in the order written.
func (t *Tables) States() []string {
	return slices.DeleteFunc(slices.Clone(t.Transitions.Columns), func(name string) bool { return name == Stop })
}

func newTables() *Tables {
	return &Tables{
		Transitions: Table{name: "transitions", slack: 1e-6},
		Emissions:   Table{name: "emissions", slack: 1e-6},
	}
}

func (t *Table) addRow(name string, cells []string, values []float64) {
	if math.Abs(sum(values)-1) > t.slack {
		t.Notes = append(t.Notes, fmt.Sprintf("%s sums to %.6g", name, sum(values)))
	}
	t.Rows = append(t.Rows, name)
	t.Cells = append(t.Cells, cells)
	t.values = append(t.values, values)
}

// Parse reads tables in any of the shapes that docs/models.md lists. [Notes] says what it guessed.
func Parse(text string) (*Tables, error) {
	text = replaceEach(text, "\r\n", "\n", "\r", "\n", "\ufeff", "")
	lines := strings.Split(text, "\n")
	plain, plainErr := readPlain(lines)
	if plainErr == nil {
		return plain, nil
	}
	if errors.Is(plainErr, errNewer) {
		return nil, plainErr
	}
	return readLenient(lines, plainErr)
}
