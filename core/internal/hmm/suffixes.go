package hmm

import (
	"math"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
)

const (
	// TnT's limits (Brants 2000).
	tntSuffixLength = 10
	tntRare         = 10

	shortestSuffix   = 2
	leastSuffixCount = 5

	// suffixShortlist spares the decoder the dozens of tags that smoothing leaves a trace of.
	suffixShortlist = 1000
)

// longestSuffix is C(tag, suffix) / C(tag), for the longest suffix seen often enough.
type longestSuffix struct {
	*Counted
	trie *suffixNode
}

func newLongestSuffix(m *Counted) longestSuffix {
	return longestSuffix{m, suffixTrie(m, func(int) bool { return true })}
}

func (l longestSuffix) find(text string) (found *suffixNode) {
	l.trie.walk(l.Counted, text, func(n *suffixNode, length int) bool {
		if length >= shortestSuffix && n.total >= leastSuffixCount {
			found = n
		}
		return n.total >= leastSuffixCount
	})
	return found
}

func (l longestSuffix) fill(w *guess.Word, emissions []float64) {
	n := l.find(w.Text)
	if n == nil {
		uniform{}.fill(w, emissions)
		return
	}
	for tag := range emissions {
		emissions[tag] = n.byTag[tag] / l.tagCount[tag]
	}
}

func (l longestSuffix) explain(w *guess.Word, tag int) Term {
	n := l.find(w.Text)
	if n == nil {
		return uniform{}.explain(w, tag)
	}
	return Term{
		Formula: "C(" + l.Tags[tag] + ", -" + n.suffix + ") / C(" + l.Tags[tag] + ")",
		Numbers: numbers("# / #", n.byTag[tag], l.tagCount[tag]),
		Note:    "The word was never seen. Its longest suffix seen " + number(leastSuffixCount) + " times or more is “" + n.suffix + "”.",
	}
}

// smoothedSuffix is TnT's method. Over the rare words with the same
// capitalisation, and for ever longer suffixes,
//
//	P(tag | suffix) = (frequency(tag | suffix) + θ × P(tag | shorter suffix)) / (1 + θ)
//
// By Bayes' rule, for a word taken as seen once, the emission is P(tag | suffix) / C(tag).
type smoothedSuffix struct {
	*Counted
	tries map[bool]*suffixNode // by whether the word is capitalised
}

func newSmoothedSuffix(m *Counted) smoothedSuffix {
	s := smoothedSuffix{Counted: m, tries: map[bool]*suffixNode{}}
	for _, capitalised := range []bool{false, true} {
		trie := suffixTrie(m, func(word int) bool {
			return m.Emissions.Sum(word) <= tntRare && counts.Capitalised(m.Words.Strings[word]) == capitalised
		})
		if len(trie.words) == 0 { // a tiny corpus: any word is better than none
			trie.byTag = m.tagCount
			trie.total = float64(m.Tokens)
		}
		s.tries[capitalised] = trie
	}
	return s
}

// deviation is the standard deviation of the tags' frequencies, which TnT takes as θ.
func (n *suffixNode) deviation() float64 {
	tags := float64(len(n.byTag))
	variance := 0.0
	for _, count := range n.byTag {
		gap := count/n.total - 1/tags
		variance += gap * gap / max(1, tags-1)
	}
	return math.Sqrt(variance)
}

func (s smoothedSuffix) walk(text string, visit func(n *suffixNode, theta float64)) {
	theta := 0.0 // the empty suffix has nothing shorter to lean on
	s.tries[counts.Capitalised(text)].walk(s.Counted, text, func(n *suffixNode, length int) bool {
		visit(n, theta)
		if length == 0 {
			theta = n.deviation()
		}
		return length < tntSuffixLength
	})
}

func (n *suffixNode) smoothed(tag int, theta, shorter float64) float64 {
	return (n.byTag[tag]/n.total + theta*shorter) / (1 + theta)
}

func (s smoothedSuffix) fill(w *guess.Word, emissions []float64) {
	clear(emissions)
	s.walk(w.Text, func(n *suffixNode, theta float64) {
		for tag, shorter := range emissions {
			emissions[tag] = n.smoothed(tag, theta, shorter)
		}
	})
	for tag := range emissions {
		emissions[tag] /= s.tagCount[tag]
	}
}

func (s smoothedSuffix) explain(w *guess.Word, tag int) Term {
	name := s.Tags[tag]
	var p Term
	s.walk(w.Text, func(n *suffixNode, theta float64) {
		shorter := p
		ending := "-" + n.suffix
		p = Term{Label: given(name, ending), Value: n.smoothed(tag, theta, shorter.Value)}
		if n.suffix == "" {
			p.Label = given(name, "rare word")
			p.Formula = "C(" + name + ", rare word) / C(rare word)"
			p.Numbers = numbers("# / #", n.byTag[tag], n.total)
			return
		}
		p.Formula = "(C(" + name + ", " + ending + ") / C(" + ending + ") + θ × " + shorter.Label + ") / (1 + θ)"
		p.Numbers = numbers("(# / # + # × #) / (1 + #)", n.byTag[tag], n.total, theta, shorter.Value, theta)
		p.Terms = []Term{shorter}
	})
	return Term{
		Formula: p.Label + " / C(" + name + ")",
		Numbers: numbers("# / #", p.Value, s.tagCount[tag]),
		Terms:   []Term{p},
		Note:    "The word was never seen, so rare words with the same ending and capitalisation speak for it.",
	}
}
