package hmm

import (
	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// reader returns the function that gives the spelling to look a word up under.
// Stand-ins are a kind of guess, so the classic methods for unknown words go without.
func (m *Counted) reader(s settings.Settings) func(word string) string {
	if s.Unknown != settings.Features {
		return m.Respelt
	}
	return m.NewReader().ReadAs
}

// isStandIn reports whether readAs is another token altogether, and no spelling of the word.
func isStandIn(word, readAs string) bool {
	if readAs == word || readAs == counts.Fold(word) {
		return false
	}
	return !spelling.HasLineBreak(word) && readAs != counts.Fold(spelling.Plain(word))
}

// readingNote says that a word was looked up as another, or is empty if it was not.
func (s *Scorer) readingNote(word, readAs string) string {
	switch {
	case s.firstWord(word) != word:
		return "The corpus divides “" + word + "” into several words, so it is read as the first, “" + readAs + "”. "
	case isStandIn(word, readAs):
		return "The model never saw “" + word + "”, so “" + readAs + "”, the nearest in kind that it knows, stands in for it. "
	case readAs != counts.Fold(word):
		return "The model never saw this spelling, so it reads the word as “" + readAs + "”. "
	}
	return ""
}

// standIn emits by counts alone, C(tag, word) / C(tag). A guess on top would
// let the neighbours make a noun of a mark whose stand-in is rare.
type standIn struct {
	names    Names
	tagCount []float64
}

func (s standIn) fill(w *guess.Word, emissions []float64) {
	for tag := range emissions {
		emissions[tag] = countOf(w, tag) / s.tagCount[tag]
	}
}

func (s standIn) explain(w *guess.Word, tag int) Term {
	name := s.names[tag]
	return Term{
		Formula: "C(" + name + ", " + w.Text + ") / C(" + name + ")",
		Numbers: numbers("# / #", countOf(w, tag), s.tagCount[tag]),
	}
}
