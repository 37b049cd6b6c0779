package hmm

import (
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
)

// evidence is what the corpus says of one outcome in one context.
type evidence struct {
	count, total float64
	// distinct is how many different outcomes the context had.
	distinct float64
}

// frequency is the relative frequency, or 0 in a context never seen.
func (e evidence) frequency() float64 {
	if e.total == 0 {
		return 0
	}
	return e.count / e.total
}

// mix is Witten-Bell smoothing: λ × frequency + (1 − λ) × fallback, with
// λ = total / (total + caution × distinct).
func (e evidence) mix(fallback, caution float64) float64 {
	if e.total == 0 {
		return fallback
	}
	reserve := caution * e.distinct
	return (e.count + reserve*fallback) / (e.total + reserve)
}

// explainMix shows mix. of and in name the count and its context.
func (e evidence) explainMix(label, of, in string, fallback Term, caution float64) Term {
	term := Term{Label: label, Value: e.mix(fallback.Value, caution), Terms: []Term{fallback}}
	if e.total == 0 {
		term.Formula = fallback.Label
		term.Numbers = number(fallback.Value)
		term.Note = in + " is 0, so the fallback decides."
		return term
	}
	term.Formula = "(" + of + " + f × D × " + fallback.Label + ") / (" + in + " + f × D)"
	term.Numbers = numbers("(# + # × # × #) / (# + # × #)", e.count, caution, e.distinct, fallback.Value, e.total, caution, e.distinct)
	term.Note = "Witten-Bell: D is how many different tags were seen here, and f is a fixed weight."
	return term
}

// outcomes is a table of context × tag. If skip is a tag, it is in no count.
type outcomes struct {
	*counts.Rows
	skip int
}

// totals returns a context's evidence, less the count of any one outcome.
func (o outcomes) totals(context int) (e evidence) {
	tags, seen := o.Row(context)
	for i, tag := range tags {
		if int(tag) != o.skip {
			e.total += float64(seen[i])
			e.distinct++
		}
	}
	return e
}

// summed is outcomes with every context's totals worked out beforehand.
type summed struct {
	outcomes
	sums []evidence
	// dense holds the counts too if there are few, to save searching for them.
	dense []int32
	width int
}

func sum(m *Counted, rows *counts.Rows, skip int) summed {
	s := summed{outcomes: outcomes{rows, skip}, sums: make([]evidence, rows.Len()), width: len(m.Tags) + 1}
	const few = 1 << 14
	if rows.Len()*s.width <= few {
		s.dense = make([]int32, rows.Len()*s.width)
	}
	for context := range s.sums {
		s.sums[context] = s.totals(context)
		if s.dense != nil {
			tags, seen := rows.Row(context)
			for i, tag := range tags {
				s.dense[context*s.width+int(tag)] = seen[i]
			}
		}
	}
	return s
}

func (s *summed) evidence(context, tag int) evidence {
	if context < 0 || tag == s.skip {
		return evidence{}
	}
	e := s.sums[context]
	if s.dense != nil {
		e.count = float64(s.dense[context*s.width+tag])
	} else {
		e.count = float64(s.At(context, tag))
	}
	return e
}

// skipped returns the outcome to leave out of counts: STOP, unless it is scored.
func skipped(m *Counted, end bool) int {
	if end {
		return -1
	}
	return len(m.Tags)
}

// gram is a tag and the two before it.
type gram struct{ earlier, previous, tag int }

// ngrams reads the tag counts of orders 1 to 3.
type ngrams struct {
	names    Names
	contexts *counts.Rows
	orders   []summed
}

func newNgrams(m *Counted, s settings.Settings) *ngrams {
	n := &ngrams{names: m.Tags, contexts: &m.Contexts}
	for _, rows := range []*counts.Rows{&m.unigrams, &m.bigrams, &m.Trigrams}[:s.Order] {
		n.orders = append(n.orders, sum(m, rows, skipped(m, s.End)))
	}
	return n
}

// order is the highest order in use.
func (n *ngrams) order() int { return len(n.orders) }

func (n *ngrams) evidence(order int, g gram) evidence {
	context := 0
	switch order {
	case 2:
		context = g.previous
	case 3:
		context = n.contexts.Find(g.earlier, g.previous)
	}
	return n.orders[order-1].evidence(context, g.tag)
}

// labels names an n-gram's probability, its count and its context's count.
func (n *ngrams) labels(order int, g gram) (probability, count, total string) {
	context := []string{n.names.Earlier(g.earlier), n.names.Earlier(g.previous)}[3-order:]
	tag := n.names.Later(g.tag)
	if order == 1 {
		return given(tag), "C(" + tag + ")", "N"
	}
	written := strings.Join(context, " ")
	return given(tag, context...), "C(" + written + " " + tag + ")", "C(" + written + ")"
}

// explainFrequency shows an n-gram's relative frequency.
func (n *ngrams) explainFrequency(order int, g gram) Term {
	label, count, total := n.labels(order, g)
	e := n.evidence(order, g)
	if e.total == 0 {
		return Term{Label: label, Note: total + " is 0: this context was never seen."}
	}
	return Term{Label: label, Value: e.frequency(), Formula: count + " / " + total, Numbers: numbers("# / #", e.count, e.total)}
}
