using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxKind;

namespace PumpApi.Mutations;

/// <summary>One small fault that could be put into the domain.</summary>
/// <param name="Node">An expression or a statement.</param>
/// <param name="Replacement">What stands for the expression. Null leaves the statement out.</param>
internal sealed record Mutant(SyntaxNode Node, string Replacement)
{
    private static readonly Dictionary<SyntaxKind, string> OtherOperator = new()
    {
        [AddExpression] = "-",
        [SubtractExpression] = "+",
        [MultiplyExpression] = "/",
        [DivideExpression] = "*",
        [LessThanExpression] = ">",
        [LessThanOrEqualExpression] = ">",
        [GreaterThanExpression] = "<",
        [GreaterThanOrEqualExpression] = "<",
        [EqualsExpression] = "!=",
        [NotEqualsExpression] = "==",
        [LogicalAndExpression] = "||",
        [LogicalOrExpression] = "&&",
    };

    public string File => Node.SyntaxTree.FilePath;

    public static IEnumerable<Mutant> AllIn(SyntaxTree tree)
    {
        var nodes = tree.GetRoot().DescendantNodes().ToList();
        var constants = (
            from field in nodes.OfType<VariableDeclaratorSyntax>()
            where IsConstant(field.Parent.Parent) && field.Initializer.Value is LiteralExpressionSyntax
            select (field.Identifier.Text, ((LiteralExpressionSyntax)field.Initializer.Value).Token.Value)
        )
            .DistinctBy(constant => constant.Text)
            .ToDictionary();

        return nodes.Where(node => !node.Ancestors().Any(MustStayConstant)).SelectMany(node => Of(node, constants));
    }

    /// <summary>Source that has the fault while the switch is at this number. It keeps the lines as they are.</summary>
    public string Switched(int number) =>
        Replacement is null
            ? $"{{ if (!global::Switch.IsAt({number})) {Node} }}"
            : $"(global::Switch.IsAt({number}) ? ({Replacement}) : ({Node}))";

    public override string ToString()
    {
        var line = Node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        var original = OnOneLine(Node).ReplaceLineEndings(" ");
        return $"{Path.GetFileName(File)}:{line}: {original[..Math.Min(90, original.Length)]} => {Replacement?[..Math.Min(90, Replacement.Length)] ?? "left out"}";
    }

    private static IEnumerable<Mutant> Of(SyntaxNode node, Dictionary<string, object> constants)
    {
        if (node is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax or AssignmentExpressionSyntax })
            return [new(node, null)];

        var replacement = node switch
        {
            BinaryExpressionSyntax binary when OtherOperator.TryGetValue(binary.Kind(), out var other) =>
                $"({OnOneLine(binary.Left)}) {other} ({OnOneLine(binary.Right)})",
            PrefixUnaryExpressionSyntax { RawKind: (int)LogicalNotExpression or (int)UnaryMinusExpression } unary =>
                OnOneLine(unary.Operand),
            LiteralExpressionSyntax literal => OtherValue(literal.Token.Value),
            IdentifierNameSyntax name when constants.TryGetValue(name.Identifier.Text, out var value) => OtherValue(
                value
            ),
            InvocationExpressionSyntax call when $"{call.Expression}" is "Math.Min" or "Math.Max" =>
                $"Math.{($"{call.Expression}" == "Math.Min" ? "Max" : "Min")}{OnOneLine(call.ArgumentList)}",
            ExpressionSyntax when IsACondition(node) => $"!({OnOneLine(node)})",
            _ => null,
        };
        return replacement is null || replacement.Contains('\n') ? [] : [new(node, replacement)];
    }

    /// <summary>A tolerance that is a tenth larger is no fault, so very small and very large numbers stay.</summary>
    private static string OtherValue(object value) =>
        value switch
        {
            bool flag => flag ? "false" : "true",
            int whole => $"{whole + 1 + (whole / 10)}",
            double number when number is 0 or (> 1e-4 and < 1e6) => $"{(number == 0 ? 1 : 1.1 * number):G6}d",
            _ => null,
        };

    private static bool IsACondition(SyntaxNode node) =>
        node == (node.Parent as IfStatementSyntax)?.Condition
        || node == (node.Parent as ConditionalExpressionSyntax)?.Condition;

    private static bool IsConstant(SyntaxNode node) => node.ChildTokens().Any(token => token.IsKind(ConstKeyword));

    private static bool MustStayConstant(SyntaxNode node) =>
        node is AttributeSyntax or PatternSyntax or ParameterSyntax or EnumDeclarationSyntax or CaseSwitchLabelSyntax
        || IsConstant(node);

    private static string OnOneLine(SyntaxNode node) =>
        node.ReplaceTrivia(node.DescendantTrivia(), (_, _) => default)
            .NormalizeWhitespace(indentation: "", eol: " ")
            .ToString();
}
