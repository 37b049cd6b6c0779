package tables

import (
	"fmt"
	"slices"
	"strings"
)

// Limits on text that is not in the plain format, where a short file can name a huge sparse table.
const (
	maxBytes = 8 << 20
	maxCells = 4_000_000
	maxNotes = 100
)

// document is a text on its way to becoming Tables. Every line that is not
// blank or markup ends up in a grid, a list of names, or leftOut.
type document struct {
	lines    []string
	grids    []*grid
	lists    []*nameList
	leftOut  []int // line numbers
	notes    []string
	isCode   bool
	hasTable bool // the text is meant as tables, even if they are faulty
	hasLogs  bool
}

// nameList names the states or symbols of grids that do not name their own.
type nameList struct {
	title    string
	line     int
	names    []string
	ofStates bool
	used     bool
}

func (d *document) read() (*Tables, error) {
	size := 0
	for _, text := range d.lines {
		size += len(text)
	}
	if size > maxBytes {
		return nil, fmt.Errorf("tables of over %d MB must be in the plain format, which these are not:\n%s", maxBytes>>20, plainExample)
	}
	err := d.findGrids()
	if err != nil {
		return nil, err
	}
	model, err := d.assemble()
	if err != nil {
		return nil, err
	}
	for _, names := range d.lists {
		if !names.used {
			d.leftOut = append(d.leftOut, names.line)
		}
	}
	if len(d.leftOut) > 0 {
		slices.Sort(d.leftOut)
		d.note("Left out, as no part of a table: %s.", quoteLines(d.lines, slices.Compact(d.leftOut)))
	}
	model.guesses = d.notes
	return model, nil
}

// findGrids tries each way of writing tables, from a clean slate.
func (d *document) findGrids() error {
	err := d.readCode()
	if d.isCode {
		return err
	}
	*d = document{lines: d.lines}
	found, err := d.readStatements()
	if found {
		return err
	}
	*d = document{lines: d.lines}
	return d.readLayout(d.lines)
}

func (d *document) note(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	switch {
	case len(d.notes) == maxNotes:
		d.notes = append(d.notes, "There are more notes than can be shown: check the tables as they were read.")
	case len(d.notes) < maxNotes && !slices.Contains(d.notes, text):
		d.notes = append(d.notes, text)
	}
}

const plainExample = `  transitions  Hot  Cold
  START        0.8  0.2
  Hot          0.6  0.4
  Cold         0.5  0.5
  emissions    a    b
  Hot          0.2  0.8
  Cold         1/2  1/2`

const codeExample = `  start = {"Hot": 0.8, "Cold": 0.2}
  transitions = {"Hot": {"Hot": 0.6, "Cold": 0.4}, "Cold": {"Hot": 0.5, "Cold": 0.5}}
  emissions = {"Hot": {"a": 0.2, "b": 0.8}, "Cold": {"a": 1/2, "b": 1/2}}`

// fault makes an error that shows the line, and how it should look.
func (d *document) fault(number int, format string, args ...any) error {
	example := plainExample
	if d.isCode {
		example = codeExample
	}
	problem := fmt.Sprintf(format, args...)
	shown := excerpt(d.lines[number-1], 120)
	return fmt.Errorf("line %d: %s\n  %s\nTables should look like this:\n%s", number, problem, shown, example)
}

// quoteLines names lines in a note: the first few by their text, and the rest by their numbers.
func quoteLines(lines []string, numbers []int) string {
	const quoted = 4
	var items []string
	for i := 0; i < len(numbers); i++ {
		first := numbers[i]
		if i < quoted {
			items = append(items, fmt.Sprintf("line %d “%s”", first, excerpt(lines[first-1], 40)))
			continue
		}
		for i+1 < len(numbers) && numbers[i+1] == numbers[i]+1 {
			i++
		}
		if numbers[i] == first {
			items = append(items, fmt.Sprintf("line %d", first))
		} else {
			items = append(items, fmt.Sprintf("lines %d–%d", first, numbers[i]))
		}
	}
	return list(items)
}

// excerpt shortens a line, and keeps its control characters from reaching a terminal.
func excerpt(text string, length int) string {
	letters := []rune(strings.TrimSpace(text))
	if len(letters) > length {
		letters = append(letters[:length], '…')
	}
	for i, letter := range letters {
		if letter < ' ' {
			letters[i] = ' '
		}
	}
	return string(letters)
}
