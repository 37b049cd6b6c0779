package tables

import (
	"slices"
	"strings"
	"testing"
)

func writeNamed(state, symbol string) (string, error) {
	states := []string{state, "other"}
	half := []string{"1/2", "0.5"}
	transitions := Table{Rows: []string{Start, state, "other"}, Columns: states, Cells: [][]string{half, half, half}}
	emissions := Table{Rows: states, Columns: []string{symbol, "last"}, Cells: [][]string{half, {"1e-300", "1"}}}
	return Write("A title.", transitions, emissions)
}

func TestWrittenNamesAreReadBack(t *testing.T) {
	names := []string{
		"plain", "New York", "a\tb", "10\u00a0000", ",", ";", ",a", "a,b", `"`, `""`, `"a"`, `a "b", c`, "''",
		"#", "# note", "$", "-", "0.5", "1/2", "version 2", "é", "猫", "|", "<b>",
	}
	for _, state := range names {
		for _, symbol := range append(names, "emissions", "STOP", "<s>") {
			text, err := writeNamed(state, symbol)
			if err != nil {
				t.Errorf("state %q, symbol %q: %v", state, symbol, err)
				continue
			}
			read, err := Parse(text)
			if err != nil {
				t.Fatalf("%v\n%s", err, text)
			}
			sameNames := read.States()[0] == state && read.Emissions.Columns[0] == symbol
			if !sameNames || !slices.Equal(Values(&read.Emissions, state), []float64{0.5, 0.5}) || len(Notes(read)) > 0 {
				t.Errorf("state %q, symbol %q came back as %+v", state, symbol, read)
			}
		}
	}
}

func TestWriteRefusesWhatItCannotHold(t *testing.T) {
	for _, state := range []string{"", " a", "a\nb", "start", "STOP", "<s>", "_", "emissions", "other"} {
		_, err := writeNamed(state, "x")
		if err == nil || !strings.Contains(err.Error(), "cannot hold") {
			t.Errorf("state %q: %v", state, err)
		}
	}
}
