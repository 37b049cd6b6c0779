package hmm

import (
	"math"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
)

const (
	// TnT's limits (Brants 2000).
	tntSuffixLength, tntRare = 10, 10

	shortestSuffix, leastSuffixCount = 2, 5

	// suffixShortlist spares the decoder the dozens of tags that smoothing leaves a trace of.
	suffixShortlist = 1000
)

// suffixNode is a node of a trie of word endings, which grows as it is walked.
type suffixNode struct {
	suffix string
	words  []int32 // those that end in suffix
	longer map[rune]*suffixNode
	// byTag and total are counted when first needed.
	byTag []float64
	total float64
}

func suffixTrie(m *Counted, keep func(word int) bool) *suffixNode {
	root := &suffixNode{}
	for word := range m.Emissions.Len() {
		if keep(word) {
			root.words = append(root.words, int32(word))
		}
	}
	return root
}

// walk visits the root, then each suffix of text that some word has, shortest first.
func (n *suffixNode) walk(m *Counted, text string, visit func(n *suffixNode, length int) bool) {
	for length := 0; n != nil && visit(n.counted(m), length) && text != ""; length++ {
		letter, size := utf8.DecodeLastRuneInString(text)
		n, text = n.branches(m)[letter], text[:len(text)-size]
	}
}

func (n *suffixNode) branches(m *Counted) map[rune]*suffixNode {
	if n.longer != nil {
		return n.longer
	}
	n.longer = map[rune]*suffixNode{}
	for _, word := range n.words {
		text := m.Words.Strings[word]
		rest := len(text) - len(n.suffix)
		if letter, size := utf8.DecodeLastRuneInString(text[:rest]); size > 0 {
			child := n.longer[letter]
			if child == nil {
				child = &suffixNode{suffix: text[rest-size:]}
				n.longer[letter] = child
			}
			child.words = append(child.words, word)
		}
	}
	return n.longer
}

// counted returns the node with its counts. Only nodes of many words keep
// them, or a large tag set would cost tags × suffixes.
func (n *suffixNode) counted(m *Counted) *suffixNode {
	if n.byTag != nil {
		return n
	}
	if len(n.words) < len(m.Tags) {
		n = &suffixNode{suffix: n.suffix, words: n.words}
	}
	n.byTag = make([]float64, len(m.Tags))
	for _, word := range n.words {
		tags, seen := m.Emissions.Row(int(word))
		for i, tag := range tags {
			n.byTag[tag] += float64(seen[i])
			n.total += float64(seen[i])
		}
	}
	return n
}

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
			trie.byTag, trie.total = m.tagCount, float64(m.Tokens)
		}
		s.tries[capitalised] = trie
	}
	return s
}

// deviation is the standard deviation of the tags' frequencies, which TnT takes as θ.
func (n *suffixNode) deviation() float64 {
	tags, variance := float64(len(n.byTag)), 0.0
	for _, count := range n.byTag {
		gap := count/n.total - 1/tags
		variance += gap * gap / max(1, tags-1)
	}
	return math.Sqrt(variance)
}

func (s smoothedSuffix) walk(text string, visit func(n *suffixNode, theta float64)) {
	theta := 0.0 // the empty suffix has nothing shorter to lean on
	s.tries[counts.Capitalised(text)].walk(s.Counted, text, func(n *suffixNode, length int) bool {
		if visit(n, theta); length == 0 {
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
		shorter, ending := p, "-"+n.suffix
		p = Term{Label: given(name, ending), Value: n.smoothed(tag, theta, shorter.Value)}
		if n.suffix == "" {
			p.Label, p.Formula = given(name, "rare word"), "C("+name+", rare word) / C(rare word)"
			p.Numbers = numbers("# / #", n.byTag[tag], n.total)
			return
		}
		p.Formula = "(C(" + name + ", " + ending + ") / C(" + ending + ") + θ × " + shorter.Label + ") / (1 + θ)"
		p.Numbers, p.Terms = numbers("(# / # + # × #) / (1 + #)", n.byTag[tag], n.total, theta, shorter.Value, theta), []Term{shorter}
	})
	return Term{
		Formula: p.Label + " / C(" + name + ")", Numbers: numbers("# / #", p.Value, s.tagCount[tag]), Terms: []Term{p},
		Note: "The word was never seen, so rare words with the same ending and capitalisation speak for it.",
	}
}
