package decode

import "slices"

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
	cutoff := kept[0]
	tiedPlaces := 0
	for _, score := range kept {
		if score <= cutoff+tie {
			tiedPlaces++
		}
	}
	for state, score := range scores {
		switch {
		case score == Impossible: // nothing to prune
		case score > cutoff+tie: // kept
		case score >= cutoff-tie && tiedPlaces > 0: // kept, as the first of its equals
			tiedPlaces--
		default:
			l.pruned[l.offsets[i+1]+state] = true
		}
	}
}
