package dev.naur.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.naur.grammar.internal.lexer.LexerTables;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.text.OffsideRule;
import dev.naur.processor.emit.common.LargeClasses;
import dev.naur.processor.emit.common.Naming;
import dev.naur.processor.emit.java.CodeLines;
import dev.naur.processor.emit.java.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the first part of a parser: a class with one expression for each production. */
final class CombinatorsClass {
  static final String NAME = "NaurCombinators";

  /** So many terms leave room in a class's constant pool. More go to a superclass. */
  private static final int MAX_SIZE = 8000;

  /** What a production's method and its case take there, in terms. */
  private static final int OVERHEAD = 8;

  private final NormalForm form;
  private final Map<String, Value> standIns;
  private final Naming naming;
  private final LargeClasses classes;
  private final ClassName grammar;

  private CombinatorsClass(
      NormalForm form,
      Map<String, Value> standIns,
      Naming naming,
      LargeClasses classes,
      ClassName grammar) {
    this.classes = classes;
    this.form = form;
    this.standIns = standIns;
    this.naming = naming;
    this.grammar = grammar;
  }

  /** The class, after the superclasses that a large grammar needs. */
  static List<TypeSpec> write(
      NormalForm form,
      Map<String, Value> standIns,
      Naming naming,
      LargeClasses classes,
      ClassName grammar,
      ClassName outer) {
    CombinatorsClass writer =
        new CombinatorsClass(form.labelled(), standIns, naming, classes, grammar);
    List<List<Production>> chunks = writer.chunks();
    List<TypeSpec> types = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      String name = i == chunks.size() - 1 ? NAME : NAME + (i + 1);
      types.add(writer.type(name, i == 0 ? null : outer.nestedClass(NAME + i), chunks.get(i)));
    }
    return types;
  }

  private List<List<Production>> chunks() {
    List<List<Production>> chunks = new ArrayList<>(List.of(new ArrayList<>()));
    int size = 0;
    for (ProductionId key : form.targets()) {
      Production production = form.get(key);
      if (size >= MAX_SIZE) {
        chunks.add(new ArrayList<>());
        size = 0;
      }
      chunks.get(chunks.size() - 1).add(production);
      size += (isOperand(key) ? 0 : Terms.size(production.body())) + OVERHEAD;
    }
    return chunks;
  }

  private static boolean isOperand(ProductionId key) {
    return key.use() == ProductionId.Use.OPERAND;
  }

  /** One class. Its parent is the one before it, if there is one. */
  private TypeSpec type(String name, @Nullable ClassName parent, List<Production> productions) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(PRIVATE, STATIC)
            .addJavadoc("The grammar's meaning, from which the runtime makes its tables.\n");
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(grammar, "parser");
    if (parent == null) {
      type.superclass(RuleSet.class).addField(grammar, "parser", FINAL);
      constructor.addStatement(
          "super($L, $L)", number(ProductionId.SKIP), number(ProductionId.CONTEST));
      offsideRule().ifPresent(type::addMethod);
      if (form.lexer() != null) {
        addLexicon(new LexerTables(form.lexer().codes), type);
      }
      if (!standIns.isEmpty()) {
        type.addMethod(StandInMethod.write(standIns));
      }
      constructor.addStatement("this.parser = parser");
    } else {
      type.superclass(parent);
      constructor.addStatement("super(parser)");
    }
    type.addMethod(constructor.build()).addMethod(create(productions, parent == null));
    productions.forEach(production -> define(production, type));
    return type.build();
  }

  private String number(ProductionId key) {
    return form.productions().containsKey(key) ? naming.constant(key) : "-1";
  }

  private Optional<MethodSpec> offsideRule() {
    return Optional.ofNullable(form.indentation())
        .map(
            indentation ->
                MethodSpec.methodBuilder("offsideRule")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(OffsideRule.class)
                    .addStatement(
                        "return new $T($L, $L, $L)",
                        OffsideRule.class,
                        JavaText.string(indentation.brackets()),
                        JavaText.string(indentation.continuation()),
                        number(ProductionId.LEXEME))
                    .build());
  }

  private static void addLexicon(LexerTables lexer, TypeSpec.Builder type) {
    type.addField(
        FieldSpec.builder(Lexicon.class, "NAUR_LEXICON", PRIVATE, STATIC, FINAL)
            .initializer(
                "$T.decode($L, $L)",
                Lexicon.class,
                JavaText.string(lexer.encoded()),
                joined(lexer.samples()))
            .build());
    type.addMethod(
        MethodSpec.methodBuilder("lexicon")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(Lexicon.class)
            .addStatement("return NAUR_LEXICON")
            .build());
  }

  private static String joined(List<String> texts) {
    return JavaText.string(
        texts.stream().map(text -> text + '\uFFFF').collect(Collectors.joining()));
  }

  private void define(Production production, TypeSpec.Builder type) {
    ProductionId key = production.key();

    CombinatorWriter expressions = new CombinatorWriter(naming, classes, naming.definition(key));
    CodeBlock body =
        isOperand(key)
            ? CodeBlock.of("operand($L, $L)", naming.constant(key.whole()), key.number())
            : expressions.visit(production.body());
    type.addMethod(
        MethodSpec.methodBuilder(naming.definition(key))
            .addModifiers(PRIVATE)
            .returns(Combinator.class)
            .addCode(naming.comment(key))
            .addCode("return $L;\n", body)
            .build());
    type.addMethods(expressions.helpers());
  }

  private MethodSpec create(List<Production> productions, boolean isBase) {
    CodeLines cases = new CodeLines();
    for (Production p : productions) {
      String leaf = p.leaf() == null ? "null" : JavaText.string(p.leaf());
      String expected = p.expected() == null ? "" : ", " + JavaText.string(p.expected());
      String arguments =
          p.valued() + ", " + leaf + expected + ", this::" + naming.definition(p.key());
      cases.add("case " + naming.constant(p.key()) + ": return define(number, " + arguments + ");");
    }
    if (isBase) {
      cases.add(CodeBlock.of("default: throw new $T();", IllegalArgumentException.class));
    } else {
      cases.add("default: return super.create(number);");
    }
    CodeLines code = new CodeLines();
    code.addBlock("switch (number)", cases);
    return MethodSpec.methodBuilder("create")
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(Rule.class)
        .addParameter(int.class, "number")
        .addCode(code.build())
        .build();
  }
}
