package decode

import "math"

// This file is the algorithm as textbooks give it. Viterbi, forward and backward
// are one recurrence, which differs in its direction and in how paths combine:
//
//	viterbi(i, state)  = max over arcs in  of  viterbi(i−1, from) × arc
//	forward(i, state)  = sum over arcs in  of  forward(i−1, from) × arc
//	backward(i, state) = sum over arcs out of  arc × backward(i+1, to)
//
// Scores are logs, so × is +.

// Viterbi finds the best path. A positive beam keeps only that many states
// at each word, so the best path may be lost.
func (l *Lattice) Viterbi(t *Trellis, beam int) error {
	if err := l.reset(t, 1); err != nil {
		return err
	}
	l.Scores(-1)[0] = certain
	for i, column := range t.Columns {
		l.extend(t, i-1, i, better)
		if beam > 0 && column != Boundary {
			l.prune(i, beam)
		}
	}
	l.backtrace(t)
	return nil
}

// forward sums the paths from START up to each state.
func (l *Lattice) forward(t *Trellis) {
	l.Scores(-1)[0] = certain
	for i := range t.Columns {
		l.extend(t, i-1, i, Sum)
	}
}

// backward sums the paths from each state on to the end.
func (l *Lattice) backward(t *Trellis) {
	last := len(t.Columns) - 1
	fill(l.Scores(last), certain)
	for i := last; i >= 0; i-- {
		l.extend(t, i, i-1, Sum)
	}
}

// extend is the recurrence. It fills a position from the finished one beside it.
func (l *Lattice) extend(t *Trellis, finished, next int, combine func(a, b float64) float64) {
	cells := l.Scores(next)
	for state, soFar := range l.Scores(finished) {
		if soFar == Impossible || l.Pruned(finished, state) {
			continue
		}
		arcs := t.ArcsBetween(finished, state, next)
		for n := range arcs {
			arc := &arcs[n]
			combined := combine(cells[arc.Reaches], soFar+arc.Score())
			if combined != cells[arc.Reaches] {
				cells[arc.Reaches] = combined
				l.setBack(next, arc.Reaches, state)
			}
		}
	}
}

// better is max. Only a clear win replaces, so a tie stays with the tag that sorts first.
func better(held, challenger float64) float64 {
	if challenger > held+tie {
		return challenger
	}
	return held
}

// Sum is log(eᵃ + eᵇ), worked out so that neither underflows.
func Sum(a, b float64) float64 {
	if a < b {
		a, b = b, a
	}
	const negligible = 37 // e⁻³⁷ is too small to change a 1 in a float64
	if b == Impossible || b < a-negligible {
		return a
	}
	return a + math.Log1p(math.Exp(b-a))
}
