package cli

import "github.com/spf13/cobra"

func (a *app) editCommand() *cobra.Command {
	return &cobra.Command{Use: "edit", Hidden: true}
}
