package decode

import "slices"

// Lattice holds the best score of every state and the way back from it. Its
// arrays are reused from one sentence to the next.
type Lattice struct {
	// Path holds an index into each position's candidates; see Trellis.Step.
	Path []int32
	// Score is the path's log score.
	Score float64
	// DeadEnd is the position at which the last path died, or -1 if Path is valid.
	DeadEnd int

	offsets []int
	scores  []float64
	back    []int32
	pruned  []bool
	ranking []float64
}

const latticeBytesPerState = 8 + 4 + 1

// Viterbi fills the lattice and traces the best path. A positive beam keeps
// only that many states at each word, so the best path may be lost.
func (l *Lattice) Viterbi(t *Trellis, beam int) (err error) {
	if l.offsets, err = t.layout(l.offsets, latticeBytesPerState); err != nil {
		return err
	}
	states := l.offsets[len(l.offsets)-1]
	l.scores, l.back, l.pruned = resize(l.scores, states), resize(l.back, states), resize(l.pruned, states)
	clear(l.pruned)
	fill(l.scores, Impossible)
	l.scores[0] = 0
	for i, column := range t.Columns {
		if beam == 0 {
			l.advance(t, i)
		} else if l.advanceBeam(t, i); column != Boundary {
			l.prune(i, beam)
		}
	}
	l.backtrace(t)
	return nil
}

// advance is the recurrence: best(state) = max over arcs of best(from) + arc.
//
// It is Trellis.Arcs written out, because tagging spends its time here. Its
// loops test at the bottom, as jumping back is slow in WebAssembly.
func (l *Lattice) advance(t *Trellis, i int) {
	twoBefore, before, here := t.remembered(i-1), t.At(i-1), t.At(i)
	if len(twoBefore) == 0 || len(before) == 0 || len(here) == 0 {
		return
	}
	transitions, from, to := t.Transitions, l.Scores(i-1), l.offsets[i+1]
	for j, k := 0, 0; ; {
		previous, current := &before[j], &here[k]
		slot, pair := transitions.slot(previous.Tag, current.Tag)
		if slot.pair != pair {
			transitions.claim(slot, pair)
		}
		best, back := Impossible, 0
		for h, state := 0, j; ; state += len(before) {
			transition := transitions.scores[slot.row+twoBefore[h].Tag]
			if transition == unasked {
				transition = transitions.Score(twoBefore[h].Tag, previous.Tag, current.Tag)
			}
			// Only a clear win replaces, so a tie stays with the tag that sorts first.
			if score := from[state] + transition; score > best+tie {
				best, back = score, state
			}
			if h++; h == len(twoBefore) {
				break
			}
		}
		if best += current.Emission + current.Cues; previous.After|current.Before != 0 {
			best += t.Context.At(previous.After, current.Tag) + t.Context.At(current.Before, previous.Tag)
		}
		if best > l.scores[to+k]+tie {
			l.scores[to+k], l.back[to+k] = best, int32(back)
		}
		if k++; k < len(here) {
			continue
		}
		if j, k = j+1, 0; j == len(before) {
			return
		}
		if transitions.order == 3 {
			to += len(here)
		}
	}
}

// advanceBeam is advance from only the few states that a beam has kept.
func (l *Lattice) advanceBeam(t *Trellis, i int) {
	twoBefore, before, here := t.remembered(i-1), t.At(i-1), t.At(i)
	for from, sofar := range l.Scores(i - 1) {
		if sofar == Impossible || l.Pruned(i-1, from) {
			continue
		}
		j, to := from%len(before), l.offsets[i+1]
		if t.Transitions.order == 3 {
			to += j * len(here)
		}
		for k, current := range here {
			if score := sofar + t.arc(twoBefore[from/len(before)].Tag, before[j], current).Score(); score > l.scores[to+k]+tie {
				l.scores[to+k], l.back[to+k] = score, int32(from)
			}
		}
	}
}

// prune marks all but the beam best states at position i.
func (l *Lattice) prune(i, beam int) {
	scores := l.Scores(i)
	if len(scores) <= beam {
		return
	}
	l.ranking = l.ranking[:0]
	for _, score := range scores {
		if score != Impossible {
			l.ranking = append(l.ranking, score)
		}
	}
	if len(l.ranking) <= beam {
		return
	}
	slices.Sort(l.ranking)
	kept := l.ranking[len(l.ranking)-beam:]
	cutoff, tiedPlaces := kept[0], 0
	for _, score := range kept {
		if score <= cutoff+tie {
			tiedPlaces++
		}
	}
	for state, score := range scores {
		switch {
		case score == Impossible || score > cutoff+tie:
		case score >= cutoff-tie && tiedPlaces > 0:
			tiedPlaces--
		default:
			l.pruned[l.offsets[i+1]+state] = true
		}
	}
}

func (l *Lattice) backtrace(t *Trellis) {
	last := len(t.Columns) - 1
	l.Path, l.Score, l.DeadEnd = resize(l.Path, last+1), Impossible, -1
	state, size := 0, len(t.At(last))
	// The last tag varies slowest, so that it settles a tie before the one behind it.
	for k := range size {
		for s := k; s < len(l.Scores(last)); s += size {
			if score := l.Scores(last)[s]; score > l.Score+tie && !l.Pruned(last, s) {
				state, l.Score = s, score
			}
		}
	}
	if l.Score == Impossible {
		l.DeadEnd = 0
		for slices.ContainsFunc(l.Scores(l.DeadEnd), func(score float64) bool { return score != Impossible }) {
			l.DeadEnd++
		}
		return
	}
	for i := last; i >= 0; i-- {
		l.Path[i] = int32(uint32(state) % uint32(t.Columns[i].End-t.Columns[i].Start))
		state = l.Back(i, state)
	}
}

// States returns how many states the lattice has room for.
func (l *Lattice) States() int { return cap(l.scores) }

// Scores returns the best log score of each state at position i; -1 is START.
func (l *Lattice) Scores(i int) []float64 { return l.scores[l.offsets[i+1]:l.offsets[i+2]] }

// Back returns the state at position i-1 that the best path to a state came from.
func (l *Lattice) Back(i, state int) int { return int(l.back[l.offsets[i+1]+state]) }

// Pruned reports whether the beam dropped a state at position i.
func (l *Lattice) Pruned(i, state int) bool { return l.pruned[l.offsets[i+1]+state] }

// BestStates returns, for each candidate at position i, its best-scoring state.
func (l *Lattice) BestStates(t *Trellis, i int) []int {
	scores, best := l.Scores(i), make([]int, len(t.At(i)))
	for state, score := range scores {
		if k := state % len(best); state == k || score > scores[best[k]]+tie {
			best[k] = state
		}
	}
	return best
}

func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// fill sets every element. It doubles by copying, since loops are slow in WebAssembly.
func fill(s []float64, value float64) {
	copy(s, []float64{value})
	for done := 1; done < len(s); done *= 2 {
		copy(s[done:], s[:done])
	}
}
