package hmm

import (
	"math"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/cue"
	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
)

// fillEntry works out all that decoding needs of a word that is not in the cache.
func (s *Scorer) fillEntry(e *entry, word string, place guess.Place) {
	w, _, shortlist := s.emit(word, place)
	likeliest := s.shorten(shortlist)
	key := s.keyOf(w)
	e.column = s.appendCandidates(key)
	if s.context == nil {
		return
	}
	facts := cue.Facts{Word: w, Key: key, Ambiguous: len(s.shortlist) > 1, Likeliest: likeliest}
	facts.RunnerUp = s.runnerUp(likeliest)
	facts.LowerLikeliest = s.lowerLikeliest(w, likeliest)
	e.cue = cue.NewWord(facts, s.context.Counts, s.context.Tokens)
}

// lowerLikeliest returns the likeliest tag of a word's lower case, or -1. It overwrites s.emissions.
func (s *Scorer) lowerLikeliest(w *guess.Word, likeliest int) int {
	lower := s.context.LowerCase(w)
	switch {
	case lower == w:
		return likeliest
	case !spread(lower, s.emissions):
		return -1
	}
	best := 0
	for tag, share := range s.emissions {
		if share > s.emissions[best] {
			best = tag
		}
	}
	return best
}

func (s *Scorer) keyOf(w *guess.Word) int {
	if s.context == nil {
		return -1
	}
	return s.context.KeyOf(w.Text, s.context.LowerCase(w).Text)
}

// emit fills s.emissions for a word. What it returns is valid until the next call.
func (s *Scorer) emit(word string, place guess.Place) (w *guess.Word, e emitter, shortlist float64) {
	word = s.firstWord(word)
	s.word = guess.Word{Text: s.readAs(word), Place: place}
	w = &s.word
	e, shortlist = s.emitterFor(w)
	if isStandIn(word, w.Text) {
		e = standIn{s.names, s.tagCount}
	}
	e.fill(w, s.emissions)
	return w, e, shortlist
}

// appendCandidates adds the shortlist to the pool.
func (s *Scorer) appendCandidates(key int) decode.Column {
	t := s.trellis
	start := len(t.Candidates)
	t.Candidates = grow(t.Candidates, len(s.shortlist))
	for _, tag := range s.shortlist {
		before, after := s.rowsFor(key, tag)
		emission := math.Log(s.emissions[tag])
		t.Candidates = append(t.Candidates, decode.Candidate{Emission: emission, Tag: int32(tag), Before: before, After: after})
	}
	return decode.Column{Start: int32(start), End: int32(len(t.Candidates))}
}

// grow makes room for n more by doubling. append's smaller steps would copy a pool five times over.
func grow[T any](pool []T, n int) []T {
	if len(pool)+n > cap(pool) {
		return slices.Grow(pool, max(n, len(pool)))
	}
	return pool
}

// rowsFor returns where a key's context rows are, adding them to the pool if need be.
func (s *Scorer) rowsFor(key, tag int) (before, after int32) {
	if key < 0 {
		return 0, 0
	}
	keyTag := s.context.KeyTags.Find(key, tag)
	if keyTag < 0 {
		return 0, 0
	}
	if s.contextRows == nil {
		s.contextRows = make([][2]int32, len(s.context.KeyTags.Column))
	}
	rows := &s.contextRows[keyTag]
	if rows[0] == 0 {
		t := s.trellis
		t.Context, rows[0] = s.context.before.appendRow(grow(t.Context, 128), keyTag, tag)
		t.Context, rows[1] = s.context.after.appendRow(t.Context, keyTag, tag)
	}
	return rows[0], rows[1]
}
