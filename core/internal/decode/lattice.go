package decode

import "slices"

// Lattice holds a score for every state and, after Viterbi, the way back from it.
// Its arrays are reused from one sentence to the next.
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

const bytesPerState = 8 + 4 + 1

// reset makes every state Impossible. It refuses a trellis for which that many lattices would be too large.
func (l *Lattice) reset(t *Trellis, lattices int) (err error) {
	l.offsets, err = t.layout(l.offsets, lattices*bytesPerState)
	if err != nil {
		return err
	}
	states := l.offsets[len(l.offsets)-1]
	l.scores = resize(l.scores, states)
	l.back = resize(l.back, states)
	l.pruned = resize(l.pruned, states)
	clear(l.pruned)
	fill(l.scores, Impossible)
	return nil
}

// backtrace finds the best last state, and follows the backpointers from it.
func (l *Lattice) backtrace(t *Trellis) {
	last := len(t.Columns) - 1
	l.Path = resize(l.Path, last+1)
	state, score := l.bestLastState(t)
	l.Score = score
	if score == Impossible {
		l.DeadEnd = l.firstDeadPosition()
		return
	}
	l.DeadEnd = -1
	for i := last; i >= 0; i-- {
		candidates := t.Columns[i].End - t.Columns[i].Start
		l.Path[i] = int32(uint32(state) % uint32(candidates))
		state = l.Back(i, state)
	}
}

func (l *Lattice) bestLastState(t *Trellis) (best int, score float64) {
	last := len(t.Columns) - 1
	scores := l.Scores(last)
	candidates := len(t.At(last))
	score = Impossible
	// The last tag varies slowest, so that it settles a tie before the one behind it.
	for k := range candidates {
		for state := k; state < len(scores); state += candidates {
			if scores[state] > score+tie && !l.Pruned(last, state) {
				best = state
				score = scores[state]
			}
		}
	}
	return best, score
}

func (l *Lattice) firstDeadPosition() int {
	alive := func(score float64) bool { return score != Impossible }
	i := 0
	for slices.ContainsFunc(l.Scores(i), alive) {
		i++
	}
	return i
}

// States returns how many states the lattice has room for.
func (l *Lattice) States() int { return cap(l.scores) }

// Scores returns the log score of each state at position i; -1 is START.
func (l *Lattice) Scores(i int) []float64 { return l.scores[l.offsets[i+1]:l.offsets[i+2]] }

// Back returns the state at position i-1 that the best path to a state came from.
func (l *Lattice) Back(i, state int) int { return int(l.back[l.offsets[i+1]+state]) }

func (l *Lattice) setBack(i, state, from int) { l.back[l.offsets[i+1]+state] = int32(from) }

// Pruned reports whether the beam dropped a state at position i.
func (l *Lattice) Pruned(i, state int) bool { return l.pruned[l.offsets[i+1]+state] }

// BestStates returns, for each candidate at position i, its best-scoring state.
// At order 3, the candidates just after a word that has none have no states either.
func (l *Lattice) BestStates(t *Trellis, i int) []int {
	scores := l.Scores(i)
	best := make([]int, min(len(t.At(i)), len(scores)))
	for state, score := range scores {
		k := state % len(best)
		if state == k || score > scores[best[k]]+tie {
			best[k] = state
		}
	}
	return best
}

func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// fill sets every element.
func fill(s []float64, value float64) {
	for i := range s {
		s[i] = value
	}
}
