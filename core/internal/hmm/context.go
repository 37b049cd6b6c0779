package hmm

import (
	"math"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

// The f of evidence.mix on each side.
const cautionBefore, cautionAfter = 4, 3

// side is one of the two context factors. It says how much more likely a
// neighbouring tag is beside this very word than beside any word of its tag:
//
//	P(neighbour | key, tag) / P(neighbour | tag)
//
// The numerator is smoothed towards the denominator, so a word with little
// evidence has a factor near 1.
type side struct {
	byKey   outcomes
	byTag   summed
	caution float64
	logs    []float64 // scratch
}

// context holds both sides.
type context struct {
	*Counted
	before, after side
}

func newContext(m *Counted, end bool) *context {
	skip := skipped(m, end)
	return &context{
		Counted: m,
		before:  side{outcomes{&m.Before, -1}, sum(m, &m.preceding, -1), cautionBefore, nil},
		after:   side{outcomes{&m.After, skip}, sum(m, &m.bigrams, skip), cautionAfter, nil},
	}
}

// ratio takes the evidence for a neighbour beside the key, and its frequency beside the tag.
func (s *side) ratio(e evidence, usual float64) float64 {
	if e.count == 0 || usual == 0 {
		e.count = 0
		usual = 1 // the usual frequency cancels out
	}
	return e.mix(usual, s.caution) / usual
}

// appendRow adds the log factor of every neighbour to the pool, for one entry of KeyTags.
func (s *side) appendRow(pool decode.Context, keyTag, tag int) (decode.Context, int32) {
	e := s.byKey.totals(keyTag)
	unseen := math.Log(s.ratio(e, 0))
	neighbours, seen := s.byKey.Row(keyTag)
	s.logs = s.logs[:0]
	for i, neighbour := range neighbours {
		e.count = float64(seen[i])
		usual := s.byTag.evidence(tag, int(neighbour)).frequency()
		s.logs = append(s.logs, math.Log(s.ratio(e, usual)))
	}
	return pool.Append(s.byTag.Len(), unseen, neighbours, s.logs)
}

// explain shows both factors of a step from one word and tag to the next. An
// empty word is the boundary.
func (c *context) explain(previousWord string, previous int, word string, tag int, votes []weights.Vote) Term {
	names := Names(c.Tags)
	from := names.Earlier(previous)
	to := names.Later(tag)
	thenTo := func(middle string) string { return middle + " " + to }
	fromThen := func(middle string) string { return from + " " + middle }
	after := c.explainSide(&c.after, previousWord, previous, tag, to+" after", thenTo)
	before := c.explainSide(&c.before, word, tag, previous, from+" before", fromThen)
	cues := explainVotes("cues", votes, 0)
	cues.Note = "Each cue in the sentence has a weight for this tag, learnt from the mistakes of the other factors."
	return Term{
		Label:   "context",
		Value:   after.Value * before.Value * cues.Value,
		Terms:   []Term{after, before, cues},
		Formula: "the previous word’s say × this word’s say × cues",
		Numbers: numbers("# × # × #", after.Value, before.Value, cues.Value),
	}
}

// explainSide takes the neighbour's role in words, and pair, which writes it beside a tag.
func (c *context) explainSide(s *side, word string, tag, neighbour int, role string, pair func(string) string) Term {
	if word == "" {
		return Term{Label: "the sentence boundary", Value: 1, Note: "It has no say."}
	}
	name := c.Tags[tag]
	key := c.KeyOf(word, strings.ToLower(word))
	keyTag := c.KeyTags.Find(key, tag)
	if keyTag < 0 {
		return Term{Label: role + " " + word + "/" + name, Value: 1, Note: "Nothing was counted beside this word with this tag."}
	}
	tagged := c.Keys.Strings[key] + "/" + name
	e := s.byKey.totals(keyTag)
	usual := s.byTag.evidence(tag, neighbour)
	e.count = float64(s.byKey.At(keyTag, neighbour))
	term := Term{Label: role + " " + tagged, Value: s.ratio(e, usual.frequency())}
	if usual.count == 0 {
		term.Formula = "f × D / (C(" + tagged + ") + f × D)"
		term.Note = "These two tags were never seen together."
		if e.total > 0 {
			term.Numbers = numbers("# × # / (# + # × #)", s.caution, e.distinct, e.total, s.caution, e.distinct)
		}
		return term
	}
	byTag := Term{
		Label:   "P(" + role + " " + name + ")",
		Value:   usual.frequency(),
		Formula: "C(" + pair(name) + ") / C(" + name + ")",
		Numbers: numbers("# / #", usual.count, usual.total),
	}
	byKey := e.explainMix("P("+term.Label+")", "C("+pair(tagged)+")", "C("+tagged+")", byTag, s.caution)
	term.Formula = byKey.Label + " / " + byTag.Label
	term.Numbers = numbers("# / #", byKey.Value, byTag.Value)
	term.Terms = []Term{byKey}
	return term
}
