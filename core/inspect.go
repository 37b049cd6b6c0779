package core

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/hmm"
)

// mostArcs bounds an inspection: at order 3 a cell can have thousands.
const mostArcs = 100

// Term is a number with its formula, down to the counts.
type Term = hmm.Term

// Inspection opens one cell of the lattice.
type Inspection struct {
	Word int    `json:"word"`
	Tag  string `json:"tag"`
	// Score is the cell's value in [Explanation.Lattice].
	Score Log `json:"score"`
	// Emission is nil for STOP.
	Emission *Term `json:"emission,omitempty"`
	// Arcs are the ways into the cell from each live state before it, best first.
	Arcs []Arc `json:"arcs"`
	// Omitted is how many worse arcs there are.
	Omitted int `json:"omitted"`

	// Forward and Backward open the same cell of those tables. At the end of the
	// sentence, Forward adds up to the total.
	Forward  Sum `json:"forward"`
	Backward Sum `json:"backward"`
	// Posterior is Forward × Backward / LogTotal.
	Posterior float64 `json:"posterior"`
	LogTotal  Log     `json:"logTotal"`
}

// Arc is one way into a cell: Score = From × Transition × Emission × Context.
type Arc struct {
	// Earlier is the tag two back, at order 3.
	Earlier    string `json:"earlier,omitempty"`
	Previous   string `json:"previous"`
	From       Log    `json:"from"`
	Transition Term   `json:"transition"`
	Context    *Term  `json:"context,omitempty"`
	Score      Log    `json:"score"`
	// Best marks the arc that gives the cell its value, and OnPath the one that the
	// chosen path takes. At order 3 they can differ.
	Best   bool `json:"best"`
	OnPath bool `json:"onPath"`
}

// Inspect opens the cell of a word and a tag. Word len(words) is the end of the
// sentence, where the tag is ignored.
func (t *Tagger) Inspect(words []string, word int, tag string, pins ...Pin) (*Inspection, error) {
	work := t.acquire()
	defer work.release()
	if err := work.decodeToExplain(words, pins); err != nil {
		return nil, err
	}
	if word < 0 || word > len(words) {
		return nil, errNoSuchWord(word, len(words))
	}
	if word == len(words) {
		return work.inspect(words, word, len(t.tags)), nil
	}
	number, err := t.tagNumber(tag)
	if err != nil {
		return nil, err
	}
	return work.inspect(words, word, number), nil
}

// inspect opens a cell of the sentence just decoded.
func (w *worker) inspect(words []string, word, tag int) *Inspection {
	arcs := w.arcsInto(word, tag)
	cell := &Inspection{
		Word:     word,
		Tag:      w.tags.Later(tag),
		Score:    Log(decode.Impossible),
		Arcs:     []Arc{},
		Forward:  w.forwardSum(word, arcs),
		Backward: nothingLeft(),
		LogTotal: Log(w.posteriors.Total),
	}
	if word < len(words) {
		emission := w.scorer.ExplainEmission(words, word, tag)
		cell.Emission = &emission
		cell.Backward = w.backwardSum(word, tag)
	}
	cell.Posterior = posteriorOf(cell.Forward.Value, cell.Backward.Value, cell.LogTotal)
	for rank, arc := range w.liveArcs(word, arcs) {
		if rank >= mostArcs && !w.takes(arc, word) {
			cell.Omitted++
			continue
		}
		shown := w.explainArc(arc, words, word, tag)
		shown.Best = rank == 0 && shown.Score != Log(decode.Impossible)
		cell.Arcs = append(cell.Arcs, shown)
		cell.Score = max(cell.Score, shown.Score)
	}
	return cell
}

// explainArc names the tags of an arc into a cell, and gives the working of its factors.
func (w *worker) explainArc(arc decode.Arc, words []string, word, tag int) Arc {
	earlier := int(arc.Earlier)
	previous := int(arc.Previous)
	shown := Arc{
		Previous: w.tags.Earlier(previous),
		From:     Log(w.lattice.Scores(word - 1)[arc.Reaches]),
		Score:    Log(w.total(arc, word)),
		OnPath:   w.takes(arc, word),
	}
	if w.settings.Order == 3 {
		shown.Earlier = w.tags.Earlier(earlier)
	}
	if word < len(w.trellis.Columns) {
		shown.Transition = w.scorer.ExplainTransition(earlier, previous, tag)
		shown.Context = w.scorer.ExplainContext(words, word, previous, tag)
	} else {
		shown.Transition = Term{Label: "no transition", Value: 1, Note: "STOP is not scored, so the best last cell wins."}
	}
	return shown
}

// total is the score of the best path that enters position i by this arc.
func (w *worker) total(arc decode.Arc, i int) float64 {
	return w.lattice.Scores(i - 1)[arc.Reaches] + arc.Score()
}

// arcsInto returns the arcs into a cell. Position i may be the end of the sentence.
func (w *worker) arcsInto(i, tag int) (arcs []decode.Arc) {
	if i == len(w.trellis.Columns) {
		return w.trellis.Exits()
	}
	for state := range w.lattice.Scores(i) {
		if w.trellis.TagOf(i, state) == tag {
			arcs = append(arcs, w.trellis.ArcsBetween(i, state, i-1)...)
		}
	}
	return arcs
}

// liveArcs keeps the arcs into position i from states that Viterbi kept, best first. It overwrites arcs.
func (w *worker) liveArcs(i int, arcs []decode.Arc) []decode.Arc {
	arcs = slices.DeleteFunc(arcs, func(arc decode.Arc) bool {
		return w.lattice.Scores(i - 1)[arc.Reaches] == decode.Impossible || w.lattice.Pruned(i-1, arc.Reaches)
	})
	// Arcs come in the order that settles ties, which a stable sort keeps.
	slices.SortStableFunc(arcs, func(a, b decode.Arc) int { return decode.Compare(w.total(b, i), w.total(a, i)) })
	return arcs
}

// takes reports whether the chosen path enters position i by this arc.
func (w *worker) takes(arc decode.Arc, i int) bool {
	if w.lattice.DeadEnd >= 0 {
		return false
	}
	pathHas := func(at int, tag int32) bool {
		isBoundary := at < 0 || at >= len(w.trellis.Columns)
		return isBoundary || int(w.tagAt(at)) == int(tag)
	}
	if w.settings.Order == 3 && !pathHas(i-2, arc.Earlier) {
		return false
	}
	return pathHas(i-1, arc.Previous) && pathHas(i, arc.Tag)
}
