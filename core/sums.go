package core

import (
	"cmp"
	"math"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/decode"
)

// Sum opens a cell of the forward or the backward table.
type Sum struct {
	Value Log `json:"value"`
	// Terms add up to Value, with Rest. They are those above 0, largest first.
	Terms []Summand `json:"terms"`
	// Omitted is how many smaller terms there are, and Rest is their sum.
	Omitted int `json:"omitted"`
	Rest    Log `json:"rest"`
}

// Summand is one arc's part of a Sum: Value = Weight × Neighbour × Transition × Emission × Context.
type Summand struct {
	// The arc goes from Previous to Tag. Earlier is the tag before those, at order 3.
	Earlier  string `json:"earlier,omitempty"`
	Previous string `json:"previous"`
	Tag      string `json:"tag"`
	// Neighbour is the forward score at the arc's start, or the backward score at its end.
	Neighbour  Log `json:"neighbour"`
	Transition Log `json:"transition"`
	Emission   Log `json:"emission"`
	Context    Log `json:"context"`
	// Weight is 1, but for a backward cell at order 3: there it is the share of the
	// cell's forward score that comes through Earlier.
	Weight Log `json:"weight"`
	Value  Log `json:"value"`
}

func (w *worker) summand(arc decode.Arc, neighbour, weight float64) Summand {
	term := Summand{
		Previous:   w.tags.Earlier(int(arc.Previous)),
		Tag:        w.tags.Later(int(arc.Tag)),
		Neighbour:  Log(neighbour),
		Transition: Log(arc.Transition),
		Emission:   Log(arc.Emission),
		Context:    Log(arc.Context),
		Weight:     Log(weight),
		Value:      Log(weight + neighbour + arc.Score()),
	}
	if w.settings.Order == 3 {
		term.Earlier = w.tags.Earlier(int(arc.Earlier))
	}
	return term
}

func newSum(terms []Summand) Sum {
	terms = slices.DeleteFunc(terms, func(term Summand) bool { return term.Value == Log(decode.Impossible) })
	slices.SortStableFunc(terms, func(a, b Summand) int { return cmp.Compare(b.Value, a.Value) })
	shown := min(len(terms), mostArcs)
	return Sum{
		Value:   totalOf(terms),
		Terms:   append([]Summand{}, terms[:shown]...),
		Omitted: len(terms) - shown,
		Rest:    totalOf(terms[shown:]),
	}
}

// nothingLeft is the backward cell where the sentence ends: 1, with no terms.
func nothingLeft() Sum { return Sum{Terms: []Summand{}, Rest: Log(decode.Impossible)} }

func totalOf(terms []Summand) Log {
	total := decode.Impossible
	for _, term := range terms {
		total = decode.Sum(total, float64(term.Value))
	}
	return Log(total)
}

// forwardSum opens a forward cell at position i, which may be the end of the sentence, from the arcs into it.
func (w *worker) forwardSum(i int, arcs []decode.Arc) Sum {
	before := w.posteriors.Forward.Scores(i - 1)
	var terms []Summand
	for _, arc := range arcs {
		terms = append(terms, w.summand(arc, before[arc.Reaches], 0))
	}
	return newSum(terms)
}

// backwardSum opens the backward cell of a tag at word i.
func (w *worker) backwardSum(i, tag int) Sum {
	trellis := w.trellis
	candidate := slices.IndexFunc(trellis.At(i), func(c decode.Candidate) bool { return int(c.Tag) == tag })
	forward := decode.Impossible
	if candidate >= 0 {
		forward, _ = w.posteriors.OfCandidate(trellis, i, candidate)
	}
	// At order 3 the terms are weighed by the forward score, so a path must reach the cell.
	canBeWeighed := candidate >= 0 && (w.settings.Order < 3 || forward != decode.Impossible)
	if !w.everyTagHasBackward() && !canBeWeighed {
		return newSum(nil)
	}
	if i == len(trellis.Columns)-1 {
		return nothingLeft()
	}
	after := w.posteriors.Backward.Scores(i + 1)
	var terms []Summand
	add := func(arcs []decode.Arc, weight float64) {
		for _, arc := range arcs {
			terms = append(terms, w.summand(arc, after[arc.Reaches], weight))
		}
	}
	switch {
	case candidate < 0:
		add(trellis.ArcsFromTag(i, tag), 0)
	case w.settings.Order < 3:
		add(trellis.ArcsBetween(i, candidate, i+1), 0)
	default:
		states := w.posteriors.Forward.Scores(i)
		for state := candidate; state < len(states); state += len(trellis.At(i)) {
			add(trellis.ArcsBetween(i, state, i+1), states[state]-forward)
		}
	}
	return newSum(terms)
}

// everyTagHasBackward reports whether what follows a tag is independent of its word and
// of the tag before. Then, as in a textbook, even a tag that cannot emit the word has a value.
func (w *worker) everyTagHasBackward() bool { return w.settings.Order < 3 && !w.settings.Context }

// sumsAt returns the columns of the forward and backward tables at word i, by tag.
func (w *worker) sumsAt(i int) (forwards, backwards []Log) {
	trellis := w.trellis
	forwards = impossibles(len(w.tags))
	backwards = impossibles(len(w.tags))
	isCandidate := make([]bool, len(w.tags))
	for k, candidate := range trellis.At(i) {
		forward, backward := w.posteriors.OfCandidate(trellis, i, k)
		forwards[candidate.Tag] = Log(forward)
		backwards[candidate.Tag] = Log(backward)
		isCandidate[candidate.Tag] = true
	}
	for tag := range w.tags {
		if !isCandidate[tag] && w.everyTagHasBackward() {
			backwards[tag] = w.backwardOfNonCandidate(i, tag)
		}
	}
	return forwards, backwards
}

// backwardOfNonCandidate is the Value of backwardSum, without its terms, for a tag that cannot emit word i.
func (w *worker) backwardOfNonCandidate(i, tag int) Log {
	if i == len(w.trellis.Columns)-1 {
		return nothingLeft().Value
	}
	after := w.posteriors.Backward.Scores(i + 1)
	var terms []float64
	for _, arc := range w.trellis.ArcsFromTag(i, tag) {
		terms = append(terms, after[arc.Reaches]+arc.Score())
	}
	// Largest first, as a Sum adds them, so that the table and the opened cell round alike.
	slices.Sort(terms)
	total := decode.Impossible
	for _, term := range slices.Backward(terms) {
		total = decode.Sum(total, term)
	}
	return Log(total)
}

func impossibles(n int) []Log { return slices.Repeat([]Log{Log(decode.Impossible)}, n) }

// posteriorOf is forward × backward / total, or 0 if there is no path.
func posteriorOf(forward, backward, total Log) float64 {
	if total == Log(decode.Impossible) {
		return 0
	}
	return min(1, math.Exp(float64(forward+backward-total)))
}
