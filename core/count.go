package core

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
	"github.com/tagtrellis/tagtrellis/core/internal/sample"
	"github.com/tagtrellis/tagtrellis/core/internal/tables"
)

const (
	// mostCountCells bounds the two tables, which are kept in full, zeros and all.
	mostCountCells = 1_000_000
	// greatestAlpha is that of the alpha setting.
	greatestAlpha = 1e9
)

// CountOptions say how [Count] counts. The zero value is the commonest exercise:
// with STOP, without smoothing, and ignoring case.
type CountOptions struct {
	// Alpha is added to every count of both tables. Above 0, the emissions gain a column for unseen words.
	Alpha float64 `json:"alpha"`
	// NoStop leaves out the step from a sentence's last tag to STOP.
	NoStop bool `json:"noStop"`
	// KeepCase counts "Will" and "will" as two words.
	KeepCase bool `json:"keepCase"`
}

// Counts is a bigram model as it is counted by hand.
type Counts struct {
	// Transitions has a row for START and each tag, and a column for each tag and STOP.
	Transitions CountTable `json:"transitions"`
	// Emissions has a row for each tag and a column for each word.
	Emissions CountTable `json:"emissions"`
	// File is the probabilities as a tables file, for [Load].
	File string `json:"file"`
	// Notes explain what a reader might not expect. Show them to the user.
	Notes []string `json:"notes,omitempty"`
}

// CountTable is one table. Tags and words come in the order in which they were first seen.
type CountTable struct {
	Rows    []string `json:"rows"`
	Columns []string `json:"columns"`
	// Cells are by row and then column.
	Cells [][]CountCell `json:"cells"`
	// Totals has the sum of each row's counts.
	Totals []int `json:"totals"`
}

// CountCell is a count and the probability that it gives.
type CountCell struct {
	Count int `json:"count"`
	// Fraction is (Count + α) / (total + α × columns), not reduced: "2/6". It is "0" if that would be 0/0.
	Fraction    string  `json:"fraction"`
	Probability float64 `json:"probability"`
	// Places has one entry for each time it was counted.
	Places []CountPlace `json:"places,omitempty"`
}

// CountPlace is a word of a sentence, both counted from 0. A transition is
// at the word that it enters, so for STOP, Word is the number of words.
type CountPlace struct {
	Sentence int `json:"sentence"`
	Word     int `json:"word"`
}

// Count makes the tables of a bigram model from a few sentences, as an exercise does:
//
//	P(tag | previous) = C(previous, tag) / C(previous)
//	P(word | tag)     = C(tag, word) / C(tag)
func Count(sentences Corpus, options CountOptions) (*Counts, error) {
	if !(options.Alpha >= 0 && options.Alpha <= greatestAlpha) {
		return nil, fmt.Errorf("alpha must be a number from 0 to %.0f, not %g", greatestAlpha, options.Alpha)
	}
	_, err := number(sentences, false) // refuses what Train would
	if err != nil {
		return nil, err
	}
	tags, words, err := options.vocabulary(sentences)
	if err != nil {
		return nil, err
	}
	counted := &Counts{}
	if options.Alpha > 0 {
		unknown := sample.UnknownWord(func(word string) bool { return words.Find(word) >= 0 })
		words.Add(unknown)
		note := "Smoothing keeps a column for words that were never seen. To decode such a word, write " + unknown + " in its place."
		counted.Notes = append(counted.Notes, note)
	}
	counted.Transitions, counted.Emissions = options.tally(sentences, tags, words)
	counted.Transitions.divide(options.Alpha)
	counted.Emissions.divide(options.Alpha)
	for row, tag := range counted.Transitions.Rows {
		if counted.Transitions.Totals[row] == 0 && options.Alpha == 0 {
			note := "Nothing ever follows " + tag + ", so its transitions would be 0/0. They are written as 0."
			counted.Notes = append(counted.Notes, note)
		}
	}
	const title = "Counted from tagged sentences"
	counted.File, err = tables.Write(title, counted.Transitions.fractions(), counted.Emissions.fractions())
	if err != nil {
		return nil, err
	}
	return counted, nil
}

// vocabulary numbers the tags and the words in the order in which they are first seen.
func (o CountOptions) vocabulary(sentences Corpus) (tags, words *intern.Table, err error) {
	tags = &intern.Table{}
	words = &intern.Table{}
	for _, sentence := range sentences {
		for i, word := range sentence.Words {
			tags.Add(sentence.Tags[i])
			words.Add(o.spell(word))
		}
	}
	tagCount := len(tags.Strings)
	wordCount := len(words.Strings)
	if tagCount*(tagCount+wordCount) > mostCountCells {
		const tooLarge = "%d tags and %d different words make tables of over a million cells: count fewer sentences, or train a model"
		return nil, nil, fmt.Errorf(tooLarge, tagCount, wordCount)
	}
	return tags, words, nil
}

// tally counts every step from tag to tag, and every word with its tag.
func (o CountOptions) tally(sentences Corpus, tags, words *intern.Table) (transitions, emissions CountTable) {
	nextTags := slices.Clone(tags.Strings)
	stop := len(tags.Strings)
	if !o.NoStop {
		nextTags = append(nextTags, tables.Stop)
	}
	transitions = newCountTable(slices.Concat([]string{tables.Start}, tags.Strings), nextTags)
	emissions = newCountTable(tags.Strings, words.Strings)
	for n, sentence := range sentences {
		row := 0 // START, after which the row of a tag is its number plus 1
		for i, word := range sentence.Words {
			tag := tags.Find(sentence.Tags[i])
			place := CountPlace{Sentence: n, Word: i}
			transitions.add(row, tag, place)
			emissions.add(tag, words.Find(o.spell(word)), place)
			row = tag + 1
		}
		if !o.NoStop {
			transitions.add(row, stop, CountPlace{Sentence: n, Word: len(sentence.Words)})
		}
	}
	return transitions, emissions
}

// spell returns the column that a word is counted in.
func (o CountOptions) spell(word string) string {
	if o.KeepCase {
		return counts.Fold(word)
	}
	return strings.ToLower(counts.Fold(word))
}

func newCountTable(rows, columns []string) CountTable {
	table := CountTable{Rows: rows, Columns: columns, Totals: make([]int, len(rows))}
	for range rows {
		table.Cells = append(table.Cells, make([]CountCell, len(columns)))
	}
	return table
}

func (t *CountTable) add(row, column int, place CountPlace) {
	cell := &t.Cells[row][column]
	cell.Count++
	cell.Places = append(cell.Places, place)
	t.Totals[row]++
}

// divide gives each cell (count + α) / (total + α × columns).
func (t *CountTable) divide(alpha float64) {
	for row, cells := range t.Cells {
		denominator := float64(t.Totals[row]) + alpha*float64(len(t.Columns))
		for column := range cells {
			cell := &cells[column]
			if denominator == 0 {
				cell.Fraction = "0"
				continue
			}
			numerator := float64(cell.Count) + alpha
			cell.Fraction = asWrittenByHand(numerator) + "/" + asWrittenByHand(denominator)
			cell.Probability = numerator / denominator
		}
	}
}

// asWrittenByHand keeps 14 digits, so that 3 × 0.1 is 0.3 and not 0.30000000000000004.
func asWrittenByHand(x float64) string { return strconv.FormatFloat(x, 'g', 14, 64) }

func (t *CountTable) fractions() tables.Table {
	table := tables.Table{Rows: t.Rows, Columns: t.Columns}
	for _, cells := range t.Cells {
		var fractions []string
		for _, cell := range cells {
			fractions = append(fractions, cell.Fraction)
		}
		table.Cells = append(table.Cells, fractions)
	}
	return table
}
