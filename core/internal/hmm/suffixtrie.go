package hmm

import "unicode/utf8"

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
	for length := 0; n != nil; length++ {
		goOn := visit(n.counted(m), length)
		if !goOn || text == "" {
			return
		}
		letter, size := utf8.DecodeLastRuneInString(text)
		n = n.branches(m)[letter]
		text = text[:len(text)-size]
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
		letter, size := utf8.DecodeLastRuneInString(text[:rest])
		if size == 0 {
			continue
		}
		child := n.longer[letter]
		if child == nil {
			child = &suffixNode{suffix: text[rest-size:]}
			n.longer[letter] = child
		}
		child.words = append(child.words, word)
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
