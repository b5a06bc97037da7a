package org.espalier.ui.debugger.commands;

import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.ExecutionEvent;
import org.espalier.debug.protocol.Move;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.debugger.model.SimulationThread;

/** The steps that the platform lacks: those by events, and all that go backwards. */
public final class StepHandler extends SuspendedHandler {
    @Override
    void execute(SimulationFrame frame, String command, ExecutionEvent event) {
        SimulationThread thread = frame.target().thread();
        CompletableFuture<?> answer = switch (command) {
            case "stepBack" -> thread.move(Move.by(Move.Unit.STATEMENT, true));
            case "nextTransition" -> thread.move(Move.by(Move.Unit.TRANSITION, false));
            case "previousTransition" -> thread.move(Move.by(Move.Unit.TRANSITION, true));
            case "nextStep" -> thread.move(Move.by(Move.Unit.STEP, false));
            case "previousStep" -> thread.move(Move.by(Move.Unit.STEP, true));
            case "nextInstant" -> thread.move(Move.by(Move.Unit.INSTANT, false));
            case "previousInstant" -> thread.move(Move.by(Move.Unit.INSTANT, true));
            case "nextOfComponent" -> thread.move(Move.toEventOf(frame.component(), false));
            case "previousOfComponent" -> thread.move(Move.toEventOf(frame.component(), true));
            case "reverseResume" -> thread.reverseContinue();
            default -> throw new IllegalArgumentException(command);
        };
        Answers.use(answer, unused -> {}, Answers.complaint("Cannot Step"));
    }
}
