package modelfile

import (
	"strings"
	"unicode/utf8"
)

// mostShared bounds how far a small file can unpack.
const mostShared = 31

// sortedStrings stores each string as how many bytes it shares with the one before, and the rest.
type sortedStrings struct {
	shared []int32
	rests  joinedStrings
}

// joinedStrings keeps the lengths apart from the letters, so each compresses better.
type joinedStrings struct {
	lengths []int32
	text    string
}

func join(list []string) joinedStrings {
	lengths := make([]int32, len(list))
	for i, s := range list {
		lengths[i] = int32(len(s))
	}
	return joinedStrings{lengths, strings.Join(list, "")}
}

func packStrings(sorted []string) sortedStrings {
	var shared []int32
	var rests []string
	previous := ""
	for _, s := range sorted {
		n := sharedBytes(previous, s)
		shared = append(shared, int32(n))
		rests = append(rests, s[n:])
		previous = s
	}
	return sortedStrings{shared, join(rests)}
}

// sharedBytes counts whole characters only, and leaves s at least one.
func sharedBytes(previous, s string) int {
	most := min(len(s)-1, len(previous), mostShared)
	n := 0
	for n < most && s[n] == previous[n] {
		n++
	}
	for n > 0 && !utf8.RuneStart(s[n]) {
		n--
	}
	return n
}

func (s sortedStrings) unpack() ([]string, error) {
	if len(s.shared) != len(s.rests.lengths) {
		return nil, errLengths
	}
	// What a Builder has written never changes, so the strings can be slices of it.
	var all strings.Builder
	all.Grow(10 * len(s.shared))
	list := make([]string, len(s.shared))
	unread := s.rests.text
	previous := ""
	for i, shared := range s.shared {
		length := s.rests.lengths[i]
		if length < 0 || int(length) > len(unread) {
			return nil, errLengths
		}
		rest := unread[:length]
		unread = unread[length:]
		if shared < 0 || int(shared) > min(len(previous), mostShared) || previous[shared:] >= rest {
			return nil, errOrder
		}
		start := all.Len()
		all.WriteString(previous[:shared])
		all.WriteString(rest)
		previous = all.String()[start:]
		list[i] = previous
	}
	if unread != "" {
		return nil, errLengths
	}
	return list, nil
}
