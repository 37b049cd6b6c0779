package core

import (
	"math"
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
	w := t.acquire()
	defer w.release()
	if err := w.decodeToExplain(words, pins); err != nil {
		return nil, err
	}
	if word < 0 || word > len(words) {
		return nil, errNoSuchWord(word, len(words))
	}
	in, number := &Inspection{Word: word, Score: Log(decode.Impossible), Arcs: []Arc{}}, len(t.tags)
	if word < len(words) {
		var err error
		if number, err = t.tagNumber(tag); err != nil {
			return nil, err
		}
		emission := w.scorer.ExplainEmission(words, word, number)
		in.Emission = &emission
	}
	in.Tag = t.tags.Later(number)
	arcs := w.arcsInto(word, number)
	in.Forward, in.Backward = w.forwardSum(word, arcs), nothingLeft()
	if word < len(words) {
		in.Backward = w.backwardSum(word, number)
	}
	in.LogTotal = Log(w.posteriors.Total)
	in.Posterior = posteriorOf(in.Forward.Value, in.Backward.Value, in.LogTotal)
	for rank, arc := range w.liveArcs(word, arcs) {
		onPath := w.takes(arc, word)
		if rank >= mostArcs && !onPath {
			in.Omitted++
			continue
		}
		shown := Arc{
			Previous: t.tags.Earlier(int(arc.Previous)), From: Log(w.lattice.Scores(word - 1)[arc.Reaches]), Score: Log(w.total(arc, word)),
			Transition: Term{Label: "no transition", Value: 1, Note: "STOP is not scored, so the best last cell wins."},
			Best:       rank == 0 && w.total(arc, word) != decode.Impossible, OnPath: onPath,
		}
		if t.settings.Order == 3 {
			shown.Earlier = t.tags.Earlier(int(arc.Earlier))
		}
		if word < len(w.trellis.Columns) {
			shown.Transition = w.scorer.ExplainTransition(int(arc.Earlier), int(arc.Previous), number)
			shown.Context = w.scorer.ExplainContext(words, word, int(arc.Previous), number)
		}
		in.Arcs, in.Score = append(in.Arcs, shown), max(in.Score, shown.Score)
	}
	return in, nil
}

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
	is := func(at, tag int) bool { return at < 0 || at >= len(w.trellis.Columns) || int(w.tagAt(at)) == tag }
	return w.lattice.DeadEnd < 0 && is(i, int(arc.Tag)) && is(i-1, int(arc.Previous)) && (w.settings.Order < 3 || is(i-2, int(arc.Earlier)))
}

// Transitions returns P(tag | earlier, previous) as a matrix. Its rows are
// START and then the given tags as the previous one; its columns are those tags
// and then STOP, if that is scored. Earlier matters at order 3, where "" is START.
func (t *Tagger) Transitions(earlier string, tags []string) ([][]Log, error) {
	numbers, err := t.tagsOrBoundary(append([]string{earlier, ""}, tags...)...)
	if err != nil {
		return nil, err
	}
	rows, columns := numbers[1:], numbers[2:]
	if t.settings.End {
		columns = append(columns, len(t.tags))
	}
	w := t.acquire()
	defer w.release()
	matrix := make([][]Log, len(rows))
	for i, previous := range rows {
		for _, tag := range columns {
			matrix[i] = append(matrix[i], Log(math.Log(w.scorer.Transition(numbers[0], previous, tag))))
		}
	}
	return matrix, nil
}

// Transition opens one cell of [Tagger.Transitions]. The tag "" is START or STOP.
func (t *Tagger) Transition(earlier, previous, tag string) (Term, error) {
	numbers, err := t.tagsOrBoundary(earlier, previous, tag)
	if err != nil {
		return Term{}, err
	}
	w := t.acquire()
	defer w.release()
	return w.scorer.ExplainTransition(numbers[0], numbers[1], numbers[2]), nil
}

func (t *Tagger) tagsOrBoundary(names ...string) (numbers []int, err error) {
	numbers = slices.Repeat([]int{len(t.tags)}, len(names))
	for i, name := range names {
		if name != "" && err == nil {
			numbers[i], err = t.tagNumber(name)
		}
	}
	return numbers, err
}
