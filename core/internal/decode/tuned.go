package decode

// TunedViterbi is Viterbi with no beam, written for speed, because tagging spends
// its time here. Read recurrence.go instead: a property test holds the two equal.
func (l *Lattice) TunedViterbi(t *Trellis) error {
	if err := l.reset(t, 1); err != nil {
		return err
	}
	l.scores[0] = certain
	for i := range t.Columns {
		l.advance(t, i)
	}
	l.backtrace(t)
	return nil
}

// advance is extend and its arcs written out. Only the transition depends on the tag two
// back, so the rest is added once for each pair of tags. The loops over that pair are one,
// and loops test at the bottom, as jumping back is slow in WebAssembly.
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
			h++
			if h == len(twoBefore) {
				break
			}
		}
		best += current.Emission + current.Cues
		if previous.After|current.Before != 0 {
			best += t.Context.At(previous.After, current.Tag) + t.Context.At(current.Before, previous.Tag)
		}
		if best > l.scores[to+k]+tie {
			l.scores[to+k], l.back[to+k] = best, int32(back)
		}
		k++
		if k < len(here) {
			continue
		}
		j, k = j+1, 0
		if j == len(before) {
			return
		}
		if transitions.order == 3 {
			to += len(here)
		}
	}
}
