package hmm

import (
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// Transition returns P(tag | earlier, previous).
func (s *Scorer) Transition(earlier, previous, tag int) float64 {
	return s.smoother.probability(gram{earlier, previous, tag})
}

// Lambdas returns the interpolation weights in use, or nil.
func (s *Scorer) Lambdas() []float64 {
	in, _ := s.smoother.(interpolated)
	return in.lambdas
}

// ExplainTransition shows the working of Transition.
func (s *Scorer) ExplainTransition(earlier, previous, tag int) Term {
	return s.smoother.explain(gram{earlier, previous, tag})
}

// ExplainEmission shows the working of the emission of word i.
func (s *Scorer) ExplainEmission(words []string, i, tag int) Term {
	w, e, shortlist := s.emit(words[i], s.layout(words).PlaceOf(i, words[i]))
	term := e.explain(w, tag)
	term.Value = s.emissions[tag]
	term.Label = "score(" + spelling.OneLine(words[i]) + " | " + s.names[tag] + ")"
	if isProbability(e, term) {
		term.Label = given(spelling.OneLine(words[i]), s.names[tag])
	}
	s.shorten(shortlist)
	if term.Value > 0 && !slices.Contains(s.shortlist, tag) {
		term.Note += " This tag is far less likely than the word’s best, so the lattice leaves it out unless it is pinned."
	}
	term.Note = strings.TrimSpace(s.readingNote(words[i], w.Text) + strings.TrimSpace(term.Note))
	return term
}

// isProbability reports whether an emission is a share of its tag's words. One
// that draws on a guess only ranks the tags, and can be over 1.
func isProbability(e emitter, working Term) bool {
	switch e.(type) {
	case uniform, longestSuffix, smoothedSuffix:
		return false
	case *guessed:
		return len(working.Terms) == 0 // nothing was added to the counts
	}
	return true
}

// ExplainContext shows the context factor of a step into position i of the
// current trellis, or nil if there is none.
func (s *Scorer) ExplainContext(words []string, i, previous, tag int) *Term {
	if s.context == nil {
		return nil
	}
	word := func(at int) string {
		if at < 0 || at >= len(words) {
			return ""
		}
		return s.readAs(s.firstWord(words[at]))
	}
	term := s.context.explain(word(i-1), previous, word(i), tag, s.votes(i, tag))
	return &term
}
