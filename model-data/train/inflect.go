package main

import (
	"slices"
	"strings"
)

// form is a spelling of a lemma, with its Penn tag.
type form struct{ word, tag string }

// WordNet lists only forms that differ from the lemma, so it lacks these.
var (
	unchangedPasts = strings.Fields(`beat beset bet bid broadcast burst cast cost cut fit forecast hit hurt let misread
		offset proofread put quit read reread reset rid set shed shut slit split spread thrust undercut upset wed`)
	unchangedPlurals = strings.Fields(`aircraft bison cattle cod deer elk fish livestock moose offspring people police
		reindeer salmon series sheep shrimp spacecraft species swine trout`)
	// WordNet has these plurals as lemmas of their own.
	pluralLemmas = strings.Fields("brethren cattle dominoes elves fungi masses memoranda men oxen people protozoa teeth")
	// The participle of these, and of verbs that end in one, is the lemma itself.
	unchangedParticiples = []string{"come", "run"}
)

// forms returns a lemma of one class and its inflections. A rule's result
// counts only if SCOWL has it, which keeps out "goed" and "beautifuler".
func (l *lexicon) forms(lemma string, c class) []form {
	switch c {
	case noun:
		return l.nounForms(lemma)
	case verb:
		return l.verbForms(lemma)
	case adjective:
		return l.degrees(lemma, c, "JJ")
	}
	return l.degrees(lemma, c, "RB")
}

func (l *lexicon) nounForms(lemma string) []form {
	if slices.Contains(pluralLemmas, lemma) {
		return []form{{lemma, "NNS"}}
	}
	forms := []form{{lemma, "NN"}}
	plurals := slices.Concat(l.withEnding(lemma, "s"), l.irregular[noun][lemma])
	if stem, ok := strings.CutSuffix(lemma, "man"); ok {
		plurals = append(plurals, stem+"men")
	}
	if slices.Contains(unchangedPlurals, lemma) {
		plurals = append(plurals, lemma)
	}
	return tagged(forms, plurals, "NNS")
}

func (l *lexicon) verbForms(lemma string) []form {
	forms := []form{{lemma, "VB"}, {lemma, "VBP"}}
	forms = tagged(forms, l.withEnding(lemma, "s"), "VBZ")
	forms = tagged(forms, l.withEnding(lemma, "ing"), "VBG")
	if lemma == "be" {
		return forms[:1] // the treebanks know the rest well
	}
	if !strings.HasSuffix(lemma, "see") { // "seed" is no past
		forms = tagged(forms, l.withEnding(lemma, "ed"), "VBD", "VBN")
	}
	var pasts []string
	for _, word := range l.irregular[verb][lemma] {
		switch {
		case strings.HasSuffix(word, "ing"):
			forms = append(forms, form{word, "VBG"})
		case strings.HasSuffix(word, "s"):
			forms = append(forms, form{word, "VBZ"})
		case strings.HasSuffix(word, "ed"):
			forms = tagged(forms, []string{word}, "VBD", "VBN")
		case l.common[word]:
			pasts = append(pasts, word)
		}
	}
	if slices.Contains(unchangedPasts, lemma) {
		pasts = append(pasts, lemma)
	}
	return append(forms, pastForms(lemma, pasts)...)
}

// pastForms tells past tenses from participles, which WordNet does not.
func pastForms(lemma string, pasts []string) []form {
	var tenses, participles []string
	for _, word := range pasts {
		endsAsParticiple := endsInOneOf(word, "en", "wn", "rn", "rne", "ain", "done", "gone")
		withA := strings.Replace(word, "u", "a", 1) // "sung" has "sang" beside it
		if endsAsParticiple || withA != word && slices.Contains(pasts, withA) {
			participles = append(participles, word)
		} else {
			tenses = append(tenses, word)
		}
	}
	if len(tenses) > 0 && endsInOneOf(lemma, unchangedParticiples...) {
		participles = append(participles, lemma)
	}
	for _, word := range tenses {
		if len(participles) == 0 || endsInOneOf(word, "uck", "ot") {
			participles = append(participles, word)
		}
	}
	return tagged(tagged(nil, tenses, "VBD"), participles, "VBN")
}

func (l *lexicon) degrees(lemma string, c class, tag string) []form {
	forms := []form{{lemma, tag}}
	// "Tanker" is no comparative, and "tankest" is how to tell.
	if superlatives := l.withEnding(lemma, "est"); len(superlatives) > 0 {
		forms = tagged(forms, l.withEnding(lemma, "er"), tag+"R")
		forms = tagged(forms, superlatives, tag+"S")
	}
	for _, word := range l.irregular[c][lemma] {
		if strings.HasSuffix(word, "st") {
			forms = append(forms, form{word, tag + "S"})
		} else {
			forms = append(forms, form{word, tag + "R"})
		}
	}
	return forms
}

// withEnding returns the regular form, if SCOWL has it. Doubled consonants are among WordNet's irregular forms.
func (l *lexicon) withEnding(lemma, ending string) []string {
	stem := lemma[:len(lemma)-1]
	afterConsonant := !endsInOneOf(stem, "a", "e", "i", "o", "u")
	word := lemma + ending
	switch {
	case strings.HasSuffix(lemma, "y") && afterConsonant && ending == "s":
		word = stem + "ies"
	case strings.HasSuffix(lemma, "y") && afterConsonant && ending != "ing":
		word = stem + "i" + ending
	case ending == "s" && endsInOneOf(lemma, "s", "x", "z", "ch", "sh", "o") && !l.common[word]:
		word = lemma + "es"
	case ending == "s" && endsInOneOf(lemma, "s"):
		word = lemma + "es"
	case strings.HasSuffix(lemma, "e") && ending[0] == 'e':
		word = stem + ending
	case strings.HasSuffix(lemma, "e") && ending == "ing" && !l.common[word]:
		word = stem + ending
	case ending != "s" && l.doubles(lemma, ending):
		return nil // "hoped" is not from "hop"
	}
	if !l.common[word] {
		return nil
	}
	return []string{word}
}

// doubles reports whether a lemma doubles its last letter before an ending, and has a twin
// in -e that the plain spelling belongs to: "hopped" is from "hop", and "hoped" from "hope".
func (l *lexicon) doubles(lemma, ending string) bool {
	doubled := lemma + lemma[len(lemma)-1:] + ending
	hasTwinWithE := l.uses[lemma+"e"] != [classes]float64{}
	return l.common[doubled] && hasTwinWithE
}

func tagged(forms []form, words []string, tags ...string) []form {
	for _, word := range words {
		for _, tag := range tags {
			forms = append(forms, form{word, tag})
		}
	}
	return forms
}

func endsInOneOf(word string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}
