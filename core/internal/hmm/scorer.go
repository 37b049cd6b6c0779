package hmm

import (
	"errors"
	"math"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/cue"
	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

const (
	// cacheBytes bounds what a scorer remembers of words between sentences.
	cacheBytes = 16 << 20
	// mostCandidates bounds the pool within one sentence, to 128 MiB.
	mostCandidates = 4 << 20
)

// Scorer builds trellises. It works out a word's column once and remembers it,
// which never changes a result. It is for one goroutine.
type Scorer struct {
	names      Names
	settings   settings.Settings
	smoother   smoother
	emitterFor emitters
	context    *context  // nil without the context factors
	tagCount   []float64 // all 1 for a model given as tables

	firstWord func(token string) string // "à" for "au"
	readAs    func(word string) string  // the spelling to look a word up under

	trellis     *decode.Trellis
	cache       wordCache
	cached      int        // how many of the trellis's candidates outlive the sentence
	wordNames   []wordName // scratch
	cues        cue.Sentence
	contextRows [][2]int32 // by entry of KeyTags: where its two rows are in the pool, or 0
	word        guess.Word // the one that emissions is for
	emissions   []float64
	shortlist   []int
}

func newScorer(tags []string, s settings.Settings, transitions smoother, emitterFor emitters) *Scorer {
	logTransition := func(earlier, previous, tag int) float64 {
		return math.Log(transitions.probability(gram{earlier, previous, tag}))
	}
	return &Scorer{
		names:      tags,
		settings:   s,
		smoother:   transitions,
		emitterFor: emitterFor,
		trellis:    decode.NewTrellis(decode.NewTransitions(s.Order, len(tags), logTransition)),
		emissions:  make([]float64, len(tags)),
		tagCount:   slices.Repeat([]float64{1}, len(tags)),
		cached:     1,
		cache:      newWordCache(),
		firstWord:  func(token string) string { return token },
		readAs:     counts.Fold,
	}
}

// Trellis returns the trellis of a sentence, which is valid until the next call.
func (s *Scorer) Trellis(words []string) (*decode.Trellis, error) {
	if !s.lookUp(words) {
		return nil, errors.New("a sentence's different words allow more than the limit of 4 million tags between them: split it, or turn the dictionary on")
	}
	if s.context != nil && s.context.Cues != nil {
		s.cues.Apply(s.trellis, s.context.Cues, len(s.names))
	}
	return s.trellis, nil
}

// lookUp gives each word its column, with no cues yet, and reports whether they fitted.
func (s *Scorer) lookUp(words []string) bool {
	t := s.trellis
	t.Candidates = t.Candidates[:s.cached]
	if s.rememberedBytes() > cacheBytes {
		s.forget()
	}
	layout := s.layout(words)
	s.wordNames = slices.Grow(s.wordNames[:0], len(words))[:len(words)]
	for i, word := range words {
		s.wordNames[i] = s.cache.nameOf(word, layout.PlaceOf(i, word))
	}
	s.cache.prefetch(s.wordNames)
	s.cues.Reset(len(words))
	t.Columns = slices.Grow(t.Columns[:0], len(words)+1)[:len(words)]
	for i, name := range s.wordNames {
		found := s.cache.find(name)
		if found == nil {
			if len(t.Candidates) > mostCandidates {
				s.forget()
				return false
			}
			found = s.cache.add(name)
			s.fillEntry(found, words[i], layout.PlaceOf(i, words[i]))
		}
		t.Columns[i] = found.column
		s.cues.Set(i, &found.cue)
	}
	s.cached = len(t.Candidates)
	if s.settings.End {
		t.Columns = append(t.Columns, decode.Boundary)
	}
	return true
}

// Pin leaves word i of the current trellis with one tag, shortlisted or not.
func (s *Scorer) Pin(words []string, i, tag int) {
	w, _, _ := s.emit(words[i], s.layout(words).PlaceOf(i, words[i]))
	s.shortlist = append(s.shortlist[:0], tag)
	s.trellis.Columns[i] = s.appendCandidates(s.keyOf(w))
	for _, vote := range s.votes(i, tag) {
		s.trellis.At(i)[0].Cues += vote.Weight
	}
}

// votes returns the cues for a tag at word i of the current sentence.
func (s *Scorer) votes(i, tag int) []weights.Vote {
	if s.context == nil {
		return nil
	}
	return s.cues.Votes(i, tag, s.context.Cues, s.context.Counts)
}

// layout is needed only by the guesser; the other methods take a word as it is spelt.
func (s *Scorer) layout(words []string) guess.Layout {
	if s.settings.Unknown != settings.Features {
		return guess.Ignored
	}
	return guess.LayoutOf(words)
}

func (s *Scorer) rememberedBytes() int {
	const candidateBytes = 32
	const contextBytes = 8
	return s.cache.bytes() + candidateBytes*len(s.trellis.Candidates) + contextBytes*len(s.trellis.Context)
}

func (s *Scorer) forget() {
	s.cache = newWordCache()
	s.trellis.EmptyPools()
	clear(s.contextRows)
	s.cached = 1
}
