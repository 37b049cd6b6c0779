package hmm

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
	"github.com/tagtrellis/tagtrellis/core/internal/symbols"
	"github.com/tagtrellis/tagtrellis/core/internal/tables"
)

const fromTable = "Given in the model’s table."

// Given is a bigram model given as probabilities, as textbooks do.
type Given struct {
	*tables.Tables
	Symbols     *symbols.Set
	transitions givenTransitions
	emissions   givenEmissions
}

// NewGiven puts the tables in the order of the sorted tags.
func NewGiven(t *tables.Tables) *Given {
	names := Names(t.States())
	slices.Sort(names)
	g := &Given{Tables: t, transitions: givenTransitions{names: names}, Symbols: symbols.NewSet(t.Emissions.Columns)}
	columns := intern.Of(t.Transitions.Columns)
	for previous := range len(names) + 1 {
		written := tables.Values(&t.Transitions, names.Earlier(previous))
		row := make([]float64, len(names)+1)
		for tag := range row {
			if column := columns.Find(names.Later(tag)); column >= 0 {
				row[tag] = written[column]
			}
		}
		g.transitions.rows = append(g.transitions.rows, row)
	}
	g.emissions.symbols = g.Symbols
	for _, name := range names {
		g.emissions.rows = append(g.emissions.rows, tables.Values(&t.Emissions, name))
	}
	return g
}

// TagSet implements Source.
func (g *Given) TagSet() []string { return g.transitions.names }

// Knows implements Source.
func (g *Given) Knows(word string) bool { return g.Symbols.Find(word) >= 0 }

// Resolve implements Source.
func (g *Given) Resolve(given map[string]string) (settings.Settings, error) {
	return settings.ResolveForTables(given, slices.Contains(g.Transitions.Columns, tables.Stop))
}

// NewScorer implements Source.
func (g *Given) NewScorer(s settings.Settings) *Scorer {
	return newScorer(g.TagSet(), s, g.transitions, func(*guess.Word) (emitter, float64) { return g.emissions, 0 })
}

type givenTransitions struct {
	names Names
	rows  [][]float64
}

func (t givenTransitions) probability(g gram) float64 { return t.rows[g.previous][g.tag] }

func (t givenTransitions) explain(g gram) Term {
	return Term{Label: given(t.names.Later(g.tag), t.names.Earlier(g.previous)), Value: t.probability(g), Note: fromTable}
}

type givenEmissions struct {
	symbols *symbols.Set
	rows    [][]float64
}

func (e givenEmissions) fill(w *guess.Word, emissions []float64) {
	clear(emissions)
	if symbol := e.symbols.Find(w.Text); symbol >= 0 {
		for tag, row := range e.rows {
			emissions[tag] = row[symbol]
		}
	}
}

func (e givenEmissions) explain(w *guess.Word, _ int) Term {
	if e.symbols.Find(w.Text) < 0 {
		return Term{Note: "The emissions table has no column for this word."}
	}
	return Term{Note: fromTable}
}
