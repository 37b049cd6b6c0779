package tables

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// The main engine explains a typo without the lenient reader, and must say the same.
func TestTypoIsExplainedAsTheLenientReaderDoes(t *testing.T) {
	typos := []string{".", "1/", "0..5", "0.5x", "abc", "O.5", "1.5", "5", "80", "100", "1e", "3/2", "1/0", "nan", "½", "-", "-1", "5x10^-1"}
	explained := 0
	for _, name := range []string{"janet", "ice-cream", "fever"} {
		data, err := os.ReadFile("../../../model-data/" + name + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		for _, typo := range typos {
			for _, lines := range withEachCell(strings.Split(string(data), "\n"), typo) {
				_, plainErr := readPlain(lines)
				got := explainTypo(lines, plainErr)
				if got == nil {
					continue
				}
				explained++
				_, want := Parse(strings.Join(lines, "\n"))
				if want == nil || got.Error() != want.Error() {
					t.Errorf("%s with %q:\ngot  %v\nwant %v", name, typo, got, want)
				}
			}
		}
	}
	if explained < 1000 {
		t.Errorf("only %d typos were explained", explained)
	}
}

// withEachCell returns a copy of the lines for each cell, with that cell replaced.
func withEachCell(lines []string, text string) [][]string {
	var copies [][]string
	for i, line := range lines {
		for column := 1; column < len(strings.Fields(line)); column++ {
			cells := strings.Fields(line)
			cells[column] = text
			changed := slices.Clone(lines)
			changed[i] = strings.Join(cells, "  ")
			copies = append(copies, changed)
		}
	}
	return copies
}
