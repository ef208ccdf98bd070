package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
)

// chooseLanguage looks for --lang before the flags are parsed, because their help
// and their errors must already be in that language.
func chooseLanguage(args []string) string {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLocale())
	for i, arg := range args {
		if arg == "--" {
			break
		}
		if arg == "--lang" && i+1 < len(args) {
			arg += "=" + args[i+1]
		}
		if asked, found := strings.CutPrefix(arg, "--lang="); found && checkLanguage(asked) == nil {
			locale = asked
		}
	}
	if languageOf(locale) == "pl" {
		return "pl"
	}
	return "en"
}

// languageOf returns "pl" for pl, PL, pl_PL.UTF-8 and pl-PL.
func languageOf(locale string) string {
	if end := strings.IndexAny(locale, "_-.@"); end >= 0 {
		locale = locale[:end]
	}
	return strings.ToLower(locale)
}

func checkLanguage(locale string) error {
	if lang := languageOf(locale); lang != "pl" && lang != "en" {
		return diag.Say("cli.unknown-language")
	}
	return nil
}

func (a *app) languageFlag(root *cobra.Command) {
	root.PersistentFlags().Var(flagValue{"pl|en", checkLanguage}, "lang",
		a.say("cli.flag-lang"))
}
