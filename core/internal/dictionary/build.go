package dictionary

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

const (
	// A rule keeps at least shortestRoot bytes of the stem, and adds at most longestEnding.
	shortestRoot, longestEnding = 3, 5
	// leastRuleUses is how many forms a rule must make to be worth trying in every look-up.
	leastRuleUses = 300
)

// form is what one rule makes of a stem.
type form struct{ rule, entry int }

// New stores the entries of some words.
func New(entries map[string]Entry) *Dictionary {
	words := slices.Sorted(maps.Keys(entries))
	d := &Dictionary{Rules: findRules(words)}

	// Short words go first, so that a stem is settled before its forms.
	slices.SortStableFunc(words, func(a, b string) int { return len(a) - len(b) })
	var distinct intern.Table
	var weights counts.Tally
	formsOf := map[string][]form{}
	for _, word := range words {
		entry := entries[word]
		number := distinct.Add(fmt.Sprint(entry))
		if number == len(d.Scopes) {
			d.Scopes = append(d.Scopes, entry.Scope)
			for i, tag := range entry.Tags {
				weights.Add(number, int(tag), entry.Weights[i])
			}
		}
		stem, rule := stemOf(word, d.Rules, formsOf)
		formsOf[stem] = append(formsOf[stem], form{rule, number})
	}
	d.Entries = weights.Rows(len(d.Scopes))
	d.addStems(formsOf)
	return d
}

// addStems gives the stems that have the same forms one paradigm between them.
func (d *Dictionary) addStems(formsOf map[string][]form) {
	d.Stems = *intern.Of(slices.Sorted(maps.Keys(formsOf)))
	var distinct intern.Table
	var table counts.Tally
	for _, stem := range d.Stems.Strings {
		known := len(distinct.Strings)
		paradigm := distinct.Add(fmt.Sprint(formsOf[stem]))
		if paradigm == known {
			for _, f := range formsOf[stem] {
				table.Add(paradigm, f.rule, int32(f.entry))
			}
		}
		d.Paradigm = append(d.Paradigm, int32(paradigm))
	}
	d.Forms = table.Rows(len(distinct.Strings))
}

// stemOf returns a stem that some rule makes the word from, or else the word itself and rule 0.
func stemOf(word string, rules []Rule, stems map[string][]form) (string, int) {
	for number, rule := range rules {
		root, fits := strings.CutSuffix(word, rule.Plus)
		if fits && stems[root+rule.Less] != nil {
			return root + rule.Less, number
		}
	}
	return word, 0
}

// findRules returns the commonest ways in which one listed word is made from
// another, by dropping at most a letter and adding an ending.
func findRules(words []string) []Rule {
	lettersAfter := map[string][]string{} // "carr" has "y", and "carry" has ""
	for _, word := range words {
		_, size := utf8.DecodeLastRuneInString(word)
		root := word[:len(word)-size]
		last := word[len(word)-size:]
		lettersAfter[root] = append(lettersAfter[root], last)
		lettersAfter[word] = append(lettersAfter[word], "")
	}
	uses := map[Rule]int{}
	for _, word := range words {
		if rule, found := shortestRule(word, lettersAfter); found {
			uses[rule]++
		}
	}
	maps.DeleteFunc(uses, func(_ Rule, n int) bool { return n < leastRuleUses })
	rules := slices.SortedFunc(maps.Keys(uses), func(a, b Rule) int {
		return cmp.Or(uses[b]-uses[a], cmp.Compare(a.Plus, b.Plus), cmp.Compare(a.Less, b.Less))
	})
	rules = slices.Insert(rules, 0, Rule{})
	return rules[:min(len(rules), MaxRules)]
}

func shortestRule(word string, lettersAfter map[string][]string) (Rule, bool) {
	for cut := len(word) - 1; cut >= max(shortestRoot, len(word)-longestEnding); cut-- {
		root := word[:cut]
		plus := word[cut:]
		for _, less := range lettersAfter[root] {
			putsBack := less != "" && strings.HasPrefix(plus, less)
			if len(less) < len(plus) && !putsBack {
				return Rule{less, plus}, true
			}
		}
	}
	return Rule{}, false
}
