package modelfile

import (
	"errors"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/cue"
)

// mostShared bounds how far a small file can unpack.
const mostShared = 31

var (
	errLengths = errors.New("the lengths of its columns disagree")
	errRange   = errors.New("an entry is out of range")
	errOrder   = errors.New("they are out of order")
)

// sortedStrings stores each string as how many bytes it shares with the one before, and the rest.
type sortedStrings struct {
	shared []int32
	rest   []string
}

func packStrings(sorted []string) sortedStrings {
	packed, previous := sortedStrings{}, ""
	for _, s := range sorted {
		n := 0
		for n < min(len(s)-1, len(previous), mostShared) && s[n] == previous[n] {
			n++
		}
		for n > 0 && !utf8.RuneStart(s[n]) {
			n--
		}
		packed.shared, packed.rest, previous = append(packed.shared, int32(n)), append(packed.rest, s[n:]), s
	}
	return packed
}

// unpack works in place.
func (s sortedStrings) unpack() ([]string, error) {
	if len(s.shared) != len(s.rest) {
		return nil, errLengths
	}
	// What a Builder has written never changes, so the strings can be slices of it.
	var all strings.Builder
	all.Grow(10 * len(s.rest))
	previous := ""
	for i, n := range s.shared {
		if n < 0 || int(n) > min(len(previous), mostShared) || previous[n:] >= s.rest[i] {
			return nil, errOrder
		}
		start := all.Len()
		all.WriteString(previous[:n])
		all.WriteString(s.rest[i])
		previous = all.String()[start:]
		s.rest[i] = previous
	}
	return s.rest, nil
}

// sparseRows stores counts.Rows with row lengths, which compress better than offsets.
type sparseRows struct{ lengths, columns, values []int32 }

func packRows(r counts.Rows) sparseRows {
	lengths := make([]int32, r.Len())
	for row := range lengths {
		lengths[row] = r.Start[row+1] - r.Start[row]
	}
	return sparseRows{lengths, r.Column, r.Value}
}

// unpack checks the table's size, the order of its columns, and that no value is under least.
func (s sparseRows) unpack(rows, columns int, least int32) (counts.Rows, error) {
	if len(s.lengths) != rows || len(s.columns) != len(s.values) {
		return counts.Rows{}, errLengths
	}
	start, entry, sum := make([]int32, 1, rows+1), 0, 0
	for _, length := range s.lengths {
		if length < 0 || int(length) > len(s.columns)-entry {
			return counts.Rows{}, errLengths
		}
		for previous, end := int32(-1), entry+int(length); entry < end; entry++ {
			column, value := s.columns[entry], s.values[entry]
			if sum += int(value); column <= previous || int(column) >= columns || value < least || sum > math.MaxInt32 {
				return counts.Rows{}, errRange
			}
			previous = column
		}
		start = append(start, int32(entry))
	}
	if entry != len(s.columns) {
		return counts.Rows{}, errLengths
	}
	return counts.Rows{Start: start, Column: s.columns, Value: s.values}, nil
}

// cueList stores sorted cues. Within a kind, each first part is the step from the one before.
type cueList struct{ kinds, firsts, seconds []int32 }

func packCues(sorted []uint64) cueList {
	list, lastKind, lastFirst := cueList{}, int32(0), int32(0)
	for _, packed := range sorted {
		kind, first, second := cue.Parts(packed)
		if kind != lastKind {
			lastFirst = 0
		}
		list.kinds, list.firsts, list.seconds = append(list.kinds, kind), append(list.firsts, first-lastFirst), append(list.seconds, second)
		lastKind, lastFirst = kind, first
	}
	return list
}

// unpack checks that each part fits its bits. A cue that no sentence can have is merely never found.
func (l cueList) unpack() ([]uint64, error) {
	if len(l.firsts) != len(l.kinds) || len(l.seconds) != len(l.kinds) {
		return nil, errLengths
	}
	cues, first := make([]uint64, len(l.kinds)), int32(0)
	for i, kind := range l.kinds {
		if i > 0 && kind != l.kinds[i-1] {
			first = 0
		}
		first += l.firsts[i]
		cues[i] = cue.Pack(kind, first, l.seconds[i])
		if !cue.Fits(kind, first, l.seconds[i]) {
			return nil, errRange
		}
		if i > 0 && cues[i] <= cues[i-1] {
			return nil, errOrder
		}
	}
	return cues, nil
}
