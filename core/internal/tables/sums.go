package tables

import "slices"

// dropSums removes the column or row in which a spreadsheet shows that its probabilities add up to 1.
func (d *document) dropSums() {
	for _, g := range d.grids {
		d.dropSumColumn(g)
		g.transpose()
		d.dropSumColumn(g)
		g.transpose()
	}
}

func (d *document) dropSumColumn(g *grid) {
	last := len(g.columns) - 1
	if last < 1 || !slices.ContainsFunc(wordsOf(g.columns[last]), isSumWord) {
		return
	}
	// "total" may be a word to tag, so the numbers must bear the name out.
	for _, row := range g.cells {
		if !nearOne(total(row[:last])) || !nearOne(total(row[last:])) {
			return
		}
	}
	d.note("Left out “%s”, which holds the sums.", g.columns[last])
	g.takeColumn(last)
}

func isSumWord(word string) bool { return isOneOf(word, "sum total σ") }
