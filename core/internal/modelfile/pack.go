package modelfile

import (
	"errors"
	"math"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/cue"
)

var (
	errLengths = errors.New("the lengths of its columns disagree")
	errRange   = errors.New("an entry is out of range")
	errOrder   = errors.New("they are out of order")
)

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
	start := make([]int32, 1, rows+1)
	entry := 0
	sum := 0
	for _, length := range s.lengths {
		if length < 0 || int(length) > len(s.columns)-entry {
			return counts.Rows{}, errLengths
		}
		previous := int32(-1)
		end := entry + int(length)
		for ; entry < end; entry++ {
			column := s.columns[entry]
			value := s.values[entry]
			sum += int(value)
			if column <= previous || int(column) >= columns || value < least || sum > math.MaxInt32 {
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
	list := cueList{}
	lastKind := int32(0)
	lastFirst := int32(0)
	for _, packed := range sorted {
		kind, first, second := cue.Parts(packed)
		if kind != lastKind {
			lastFirst = 0
		}
		list.kinds = append(list.kinds, kind)
		list.firsts = append(list.firsts, first-lastFirst)
		list.seconds = append(list.seconds, second)
		lastKind = kind
		lastFirst = first
	}
	return list
}

// unpack checks that each part fits its bits. A cue that no sentence can have is merely never found.
func (l cueList) unpack() ([]uint64, error) {
	if len(l.firsts) != len(l.kinds) || len(l.seconds) != len(l.kinds) {
		return nil, errLengths
	}
	cues := make([]uint64, len(l.kinds))
	first := int32(0)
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
