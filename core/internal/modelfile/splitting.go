package modelfile

import (
	"errors"
	"maps"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/token"
)

// splittingColumns is what a corpus shows about splitting, as it is stored.
type splittingColumns struct {
	habits, roles                  []int32
	spellings, divided, multiwords sortedStrings
	firstWords                     []string
}

func packSplitting(habits token.Habits, firstWords map[string]string) splittingColumns {
	multiwords := slices.Sorted(maps.Keys(firstWords))
	c := splittingColumns{
		habits:     []int32{habits.General},
		roles:      habits.Roles,
		spellings:  packStrings(habits.Forms),
		divided:    packStrings(habits.Divided),
		multiwords: packStrings(multiwords),
	}
	for _, form := range multiwords {
		c.firstWords = append(c.firstWords, firstWords[form])
	}
	return c
}

func (c *splittingColumns) unpack() (token.Habits, map[string]string, error) {
	forms, formsErr := c.spellings.unpack()
	divided, dividedErr := c.divided.unpack()
	multiwords, multiwordsErr := c.multiwords.unpack()
	err := errors.Join(formsErr, dividedErr, multiwordsErr)
	switch {
	case err != nil:
		return token.Habits{}, nil, err
	case len(c.habits) != 1 || len(c.roles) != len(forms) || len(c.firstWords) != len(multiwords):
		return token.Habits{}, nil, errLengths
	case !allBelow(c.habits, int(token.AllHabits)+1) || !allBelow(c.roles, token.AllRoles+1) || slices.Contains(c.firstWords, ""):
		return token.Habits{}, nil, errRange
	}
	habits := token.Habits{General: c.habits[0], Forms: forms, Roles: c.roles, Divided: divided}
	firstWords := map[string]string{}
	for i, form := range multiwords {
		firstWords[form] = c.firstWords[i]
	}
	return habits, firstWords, nil
}
