using System.Linq;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Persistence;

/// <summary>
/// Lets a query name the parts of a value and the values of a collection, where EF Core knows their
/// stand-ins.
/// </summary>
public sealed class QueryRewriter : IQueryExpressionInterceptor
{
    private static readonly QueryRewriter Instance = new();

    public static DbContextOptions AddTo(DbContextOptions options) => new DbContextOptionsBuilder(options).AddInterceptors(Instance).Options;

    public Expression QueryCompilationStarting(Expression query, QueryExpressionEventData data) =>
        new Visitor(data.Context!.Model).Visit(query);

    private sealed class Visitor(IModel model) : ExpressionVisitor
    {
        /// <summary>Price.Amount becomes Price_Amount, and Tags.Count counts rows.</summary>
        protected override Expression VisitMember(MemberExpression node)
        {
            var name = node.Member.Name;
            if (name == "Count" && ValuesOf(node.Expression) is { } values)
            {
                return Linq(name, values);
            }
            for (var step = node; step.Expression is MemberExpression { Expression: { } owner } outer; step = outer)
            {
                name = $"{outer.Member.Name}_{name}";
                if (model.FindEntityType(owner.Type)?.FindProperty(name)?.PropertyInfo is { } part)
                {
                    return Expression.Convert(Expression.Property(Visit(owner), part), node.Type);
                }
            }
            return base.VisitMember(node);
        }

        protected override Expression VisitMethodCall(MethodCallExpression node)
        {
            if (node.Method.Name == "Contains" && ValuesOf(node.Object) is { } values)
            {
                return Linq("Contains", values, Visit(node.Arguments[0]));
            }
            return node.Method.DeclaringType == typeof(Enumerable) && ValuesOf(node.Arguments[0]) is { } source
                ? node.Update(null, [source, .. node.Arguments.Skip(1).Select(one => Visit(one))])
                : base.VisitMethodCall(node);
        }

        /// <summary>For SelectMany.</summary>
        protected override Expression VisitLambda<T>(Expression<T> node) =>
            ValuesOf(node.Body) is { } values && values.Type == node.ReturnType ? node.Update(values, node.Parameters) : base.VisitLambda(node);

        /// <summary>Tags becomes TagsRows.Select(row => row.Value), in the order of their positions.</summary>
        private Expression? ValuesOf(Expression? collection)
        {
            if (collection is not MemberExpression { Expression: { } owner } member
                || model.FindEntityType(owner.Type)?.FindNavigation(member.Member.Name + "Rows") is not { PropertyInfo: { } property } rows)
            {
                return null;
            }
            var row = Expression.Parameter(rows.TargetEntityType.ClrType);
            if (row.Type.GetProperty("Value") is not { } value || !member.Type.GenericTypeArguments.SequenceEqual([value.PropertyType]))
            {
                return null;
            }
            Expression source = Expression.Property(Visit(owner), property);
            if (row.Type.GetProperty("Position") is { } position)
            {
                source = Expression.Call(typeof(Enumerable), "OrderBy", [row.Type, typeof(int)], source, Expression.Lambda(Expression.Property(row, position), row));
            }
            return Expression.Call(typeof(Enumerable), "Select", [row.Type, value.PropertyType], source, Expression.Lambda(Expression.Property(row, value), row));
        }

        private static MethodCallExpression Linq(string method, params Expression[] arguments) =>
            Expression.Call(typeof(Enumerable), method, arguments[0].Type.GenericTypeArguments, arguments);
    }
}
