package dictionary

import (
	"slices"
	"strings"
)

// Describe puts an entry's tags into words: "a noun (NN) and a verb (VB, VBP)".
func (e Entry) Describe(tagNames []string) string {
	var classes []string
	tagsOf := map[string][]string{}
	for _, tag := range e.Tags {
		class := classOf(tagNames[tag])
		if !slices.Contains(classes, class) {
			classes = append(classes, class)
		}
		tagsOf[class] = append(tagsOf[class], tagNames[tag])
	}
	phrases := make([]string, len(classes))
	for i, class := range classes {
		phrases[i] = strings.Join(tagsOf[class], ", ")
		if class != "" {
			phrases[i] = class + " (" + phrases[i] + ")"
		}
	}
	last := len(phrases) - 1
	if last < 1 {
		return strings.Join(phrases, "")
	}
	return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
}

// classOf names the class of a Penn or universal tag. Other tags speak for themselves.
func classOf(tag string) string {
	switch tag {
	case "NN", "NNS", "NOUN":
		return "a noun"
	case "NNP", "NNPS", "PROPN":
		return "a name"
	case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "VERB":
		return "a verb"
	case "JJ", "JJR", "JJS", "ADJ":
		return "an adjective"
	case "RB", "RBR", "RBS", "ADV":
		return "an adverb"
	}
	return ""
}
