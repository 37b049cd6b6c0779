package hmm

import (
	"math"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

const (
	// guessedShortlist leaves under two candidates a word, at no cost in accuracy.
	guessedShortlist = 100
	// guessCount is how many sightings of the word the guess is worth.
	guessCount = 2
)

// guessed smooths a rare word's counts with the guesser, which alone speaks
// for an unknown one. P(tag | word) = (C(tag, word) + k × guess) / (C(word) + k),
// and by Bayes' rule the emission is (C(tag, word) + k × guess) / C(tag).
type guessed struct {
	*Counted
	guesser    *guess.Guesser
	dictionary bool
}

func newGuessed(m *Counted, dictionary bool) guessed {
	return guessed{m, guess.New(m.Guesser, m.Counts), dictionary}
}

func isRare(w guess.Word) bool {
	total := 0
	for _, count := range w.Counts {
		total += int(count)
	}
	return total <= guess.Rare
}

func (g guessed) allowed(w guess.Word, tag int) bool {
	return !g.dictionary || len(w.Tags) == 0 || countOf(w, tag) > 0
}

func (g guessed) fill(w guess.Word, emissions []float64) {
	clear(emissions)
	if isRare(w) {
		total, _ := g.guesser.Guess(w, emissions)
		for tag := range emissions {
			if emissions[tag] *= guessCount / (total * g.tagCount[tag]); g.dictionary && !g.allowed(w, tag) {
				emissions[tag] = 0
			}
		}
	}
	for i, tag := range w.Tags {
		emissions[tag] += float64(w.Counts[i]) / g.tagCount[tag]
	}
}

func (g guessed) explain(w guess.Word, tag int) Term {
	name := g.Tags[tag]
	count := "C(" + name + ", " + w.Text + ")"
	switch {
	case !g.allowed(w, tag):
		return Term{Note: notInDictionary}
	case !isRare(w):
		return Term{Formula: count + " / C(" + name + ")", Numbers: numbers("# / #", countOf(w, tag), g.tagCount[tag])}
	}
	guess := g.explainGuess(w, tag)
	return Term{
		Formula: "(" + count + " + k × " + guess.Label + ") / C(" + name + ")",
		Numbers: numbers("(# + # × #) / #", countOf(w, tag), guessCount, guess.Value, g.tagCount[tag]),
		Note:    "The word is rare or unknown, so a guess from its features counts as k more sightings.",
		Terms:   []Term{guess},
	}
}

func (g guessed) explainGuess(w guess.Word, tag int) Term {
	shares := make([]float64, len(g.Tags))
	total, largest := g.guesser.Guess(w, shares)
	term := explainVotes("guess("+g.Tags[tag]+")", g.guesser.Votes(w, tag), largest+math.Log(total))
	term.Value, term.Formula = shares[tag]/total, "exp(sum of the weights − log Z)"
	term.Note = "Each feature of the word has a weight for this tag. Z makes the guesses for all tags sum to 1."
	return term
}

// explainVotes shows exp(Σ weights − less), with the strongest weight first.
func explainVotes(label string, votes []weights.Vote, less float64) Term {
	term, sum, weights := Term{Label: label, Formula: "exp(sum of the weights)"}, -less, []string{}
	for _, vote := range votes {
		place := 0
		for place < len(term.Terms) && math.Abs(term.Terms[place].Value) >= math.Abs(vote.Weight) {
			place++
		}
		term.Terms = slices.Insert(term.Terms, place, Term{Label: vote.Feature, Value: vote.Weight})
		sum += vote.Weight
	}
	for _, vote := range term.Terms {
		weights = append(weights, number(vote.Value))
	}
	if less != 0 || len(weights) == 0 {
		weights = append(weights, number(-less))
	}
	term.Value, term.Numbers = math.Exp(sum), "exp("+strings.ReplaceAll(strings.Join(weights, " + "), "+ -", "− ")+")"
	return term
}
