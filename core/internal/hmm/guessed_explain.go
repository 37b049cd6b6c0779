package hmm

import (
	"math"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/dictionary"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

func (g *guessed) explain(w *guess.Word, tag int) Term {
	s, name := g.sourcesOf(w), g.Tags[tag]
	if reason := g.forbids(w, s.entry, tag); reason != "" {
		return Term{Note: reason}
	}
	term := Term{Formula: "C(" + name + ", " + w.Text + ")", Numbers: number(countOf(w, tag))}
	add := func(symbol string, worth float64, share Term, note string) {
		term.Formula += " + " + symbol + " × " + share.Label
		term.Numbers += numbers(" + # × #", worth, share.Value)
		term.Note += note + " "
		term.Terms = append(term.Terms, share)
	}
	if s.listed > 0 {
		listing := "The dictionary lists “" + w.Text + "” as " + s.entry.Describe(g.Tags)
		add("d", s.listed, explainListed(s.entry, tag, name), listing+", which counts as d = 2 + 0.2 √C("+w.Text+") more sightings.")
	}
	if s.lowerCase > 0 {
		add("b", s.lowerCase, g.explainLowerCase(w, tag), "Its capital may mean nothing here, so its lower case counts as b more sightings.")
	}
	if s.guess > 0 {
		add("k", s.guess, g.explainGuess(w, tag), "The word is rare or unknown, so a guess from its features counts as k more sightings.")
	}
	if len(term.Terms) > 0 {
		term.Formula, term.Numbers = "("+term.Formula+")", "("+term.Numbers+")"
	}
	term.Formula += " / C(" + name + ")"
	term.Numbers += " / " + number(g.tagCount[tag])
	return term
}

func explainListed(entry dictionary.Entry, tag int, name string) Term {
	weight, total := 0.0, entry.Total()
	if i := slices.Index(entry.Tags, int32(tag)); i >= 0 {
		weight = float64(entry.Weights[i])
	}
	return Term{
		Label: "dictionary(" + name + ")", Value: weight / total,
		Formula: "this tag’s weight / the weights of all the word’s tags", Numbers: numbers("# / #", weight, total),
	}
}

func (g *guessed) explainLowerCase(w *guess.Word, tag int) Term {
	lower, name := g.Look(strings.ToLower(w.Text), guess.Inside), g.Tags[tag]
	count, total := "C("+name+", "+lower.Text+")", "C("+lower.Text+")"
	term := Term{Label: "lower case(" + name + ")", Value: g.lowerCase[tag]}
	if len(lower.Entry.Tags) == 0 {
		term.Formula = count + " / " + total
		term.Numbers = numbers("# / #", countOf(lower, tag), float64(lower.Sightings()))
		return term
	}
	listed, worth := explainListed(lower.Entry, tag, name), listedWorth(lower)
	term.Formula = "(" + count + " + d × " + listed.Label + ") / (" + total + " + d)"
	term.Numbers = numbers("(# + # × #) / (# + #)", countOf(lower, tag), worth, listed.Value, float64(lower.Sightings()), worth)
	term.Note = "The dictionary lists “" + lower.Text + "” as " + lower.Entry.Describe(g.Tags) + "."
	term.Terms = []Term{listed}
	return term
}

func (g *guessed) explainGuess(w *guess.Word, tag int) Term {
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
